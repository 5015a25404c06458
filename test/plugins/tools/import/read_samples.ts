// Small MobiFlight files with every kind of row, for the reader's tests and its fuzzing.

const BOARD = "Radios/ SN-1a2-b3c";

export const config = (name, settings, attributes = "", active = "true") => `
    <config guid="id ${name}">
      <active>${active}</active>
      <description>${name}</description>
      <settings ${attributes}>${settings}</settings>
    </config>`;
export const outputXml = (name, type, attributes, inside = "", beside = "") =>
  config(name, `${beside}<display type="${type}" serial="${BOARD}" ${attributes}>${inside}</display>`);
export const inputXml = (name, type, inside) => config(name, inside, `serial="${BOARD}" name="${name}" type="${type}"`);
export const mcc = (outputs, inputs = []) => `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<MobiflightConnector>
  <outputs>${outputs.join("")}
  </outputs>
  <inputs>${inputs.join("")}
  </inputs>
</MobiflightConnector>`;

export const MCC = mcc(
  [
    outputXml(
      "Kühlung",
      "Output",
      'pin="Left|Right" pinBrightness="128" pinPwm="True"',
      "",
      `<source type="SimConnect" VarType="CODE" Value="(L:COOL) 0 &gt;" />
      <modifiers>
        <transformation active="False" expression="$*9" />
        <comparison active="True" operand="&gt;" value="1" ifValue="255" elseValue="" />
        <transformation active="True" expression="$+§" />
        <interpolation active="True"><value x="10" y="1" /><value x="-0.5" y="2" /></interpolation>
        <padding active="True" direction="Right" length="3" character="0" />
        <substring active="True" start="1" end="2" />
        <blink active="True" blinkValue="-" onOffSequence="100,200" />
      </modifiers>
      <preconditions>
        <precondition type="variable" active="true" ref="mode" operand="" value="1" logic="or" />
        <precondition type="config" active="false" ref="id gone" operand="=" value="0" logic="and" />
        <precondition type="config" active="true" ref="id digits" operand="&lt;" value="2" logic="and" />
      </preconditions>
      <configrefs>
        <configref active="True" ref="id digits" placeholder="§" />
        <configref active="False" ref="id lcd" placeholder="#" />
      </configrefs>`,
    ),
    outputXml(
      "digits",
      "Display Module",
      'ledAddress="Com" ledConnector="2" ledPadding="True" ledPaddingChar=" " ledReverseDigits="True" ledDigits="0,1,2" ledDecimalPoints="1" ledBrightnessRef="id lcd"',
      "",
      '<source type="XplaneDataRef" path="sim/com[1]" />',
    ),
    outputXml(
      "lcd",
      "LcdDisplay",
      'address="Lcd"',
      "<line> HDG $$$</line><line />",
      '<source type="Variable" varType="string" varName="mode" varExpression="$" />',
    ),
    outputXml("shifter", "ShiftRegister", 'shiftRegister="Lamps" registerOutputPin="Output 3|Output 12"'),
    outputXml("servo", "Servo", 'servoAddress="Flaps" servoMin="-5" servoMax="40" servoMaxRotationPercent="55"'),
    outputXml(
      "stepper",
      "Stepper",
      'stepperAddress="Card" stepperInputRev="360" stepperOutputRev="2040" stepperCompassMode="True" stepperSpeed="467"',
    ),
    outputXml("custom", "CustomDevice", 'customName="Oled" messageType="9" value="$"'),
    outputXml("action", "InputAction", "", '<analog><onChange type="RetriggerInputAction" /></analog>'),
  ],
  [
    inputXml(
      "Swap",
      "Button",
      `<button>
        <onPress type="MSFS2020CustomInputAction" command="1 (&gt;L:A)&#xD;&#xA;2 (&gt;L:B)" />
        <onRelease type="MSFS2020EventIdInputAction" eventId="GEAR_DOWN" />
        <onLongRelease longReleaseDelay="900" type="KeyInputAction" key="Ctrl+Shift+F5" />
        <onHold holdDelay="500" repeatDelay="80" type="VariableInputAction" varType="number" varName="n" varExpression="$+1" />
      </button>`,
    ),
    inputXml(
      "Knob",
      "Encoder",
      `<button><onPress type="RetriggerInputAction" /></button>
      <encoder>
        <onLeft type="XplaneInputAction" inputType="Command" path="sim/down" expression="$" />
        <onLeftFast />
        <onRight type="XplaneInputAction" inputType="DataRef" path="sim/heading" expression="$+1" />
        <onRightFast type="MSFS2020CustomInputAction" command="" />
      </encoder>`,
    ),
    inputXml("Pot", "Analog", '<analog><onChange type="vJoyInputAction" vJoyId="1" /></analog>'),
    inputXml(
      "Chain",
      "InputShiftRegister",
      '<inputShiftRegister pin="11"><onPress type="EventIdInputAction" eventId="66079" /></inputShiftRegister>',
    ),
  ],
);

const common = (Type, Name) => ({
  GUID: `id ${Name}`,
  Active: true,
  Name,
  Type,
  Controller: { Name: "Radios", Serial: "SN-1a2-b3c" },
});
export const outputJson = (name, Device, more = {}) => ({ ...common("OutputConfigItem", name), Device, ...more });
export const inputJson = (name, more) => ({ ...common("InputConfigItem", name), ...more });
export const mfproj = (ConfigItems, _version = "0.11") => ({
  ConfigFiles: [{ Label: "radios", FileName: null, EmbedContent: true, ConfigItems }],
  _version,
});

/** The rows of `MCC`, as version 0.11 has them. */
export const MFPROJ = mfproj([
  outputJson(
    "Kühlung",
    { Type: "Output", Pin: "Left|Right", Brightness: 128, PwmMode: true },
    {
      Source: { Type: "SimConnectSource", SimConnectValue: { Value: "(L:COOL) 0 >" } },
      Modifiers: {
        Items: [
          { Type: "Transformation", Active: false, Expression: "$*9" },
          { Type: "Comparison", Active: true, Operand: ">", Value: "1", IfValue: "255", ElseValue: null },
          { Type: "Transformation", Active: true, Expression: "$+§" },
          { Type: "Interpolation", Active: true, Values: { 10: 1, "-0.5": 2 } },
          { Type: "Padding", Active: true, Direction: 1, Length: 3, Character: "0" },
          { Type: "Substring", Active: true, Start: 1, End: 2 },
          { Type: "Blink", Active: true, BlinkValue: "-", OnOffSequence: [100, 200] },
        ],
      },
      Preconditions: [
        { type: "variable", active: true, ref: "mode", operand: "=", value: "1", logic: "or" },
        { Type: "config", Active: true, Ref: "id digits", Operand: "<", Value: "2", Logic: "and" },
      ],
      ConfigRefs: [{ Active: true, Ref: "id digits", Placeholder: "§" }],
    },
  ),
  outputJson(
    "digits",
    {
      Type: "LedModule",
      DisplayLedAddress: "Com:2",
      DisplayLedPadding: true,
      DisplayLedPaddingChar: " ",
      DisplayLedReverseDigits: true,
      DisplayLedDigits: ["0", "1", "2"],
      DisplayLedDecimalPoints: ["1"],
      DisplayLedBrightnessReference: "id lcd",
    },
    { Source: { Type: "XplaneSource", XplaneDataRef: { Path: "sim/com[1]" } } },
  ),
  outputJson(
    "lcd",
    { Type: "LcdDisplay", Address: "Lcd", Lines: [" HDG $$$", ""] },
    { Source: { Type: "VariableSource", MobiFlightVariable: { TYPE: "string", Name: "mode" } } },
  ),
  outputJson("shifter", { Type: "ShiftRegister", Address: "Lamps", Pin: "Output 3|Output 12" }),
  outputJson("servo", { Type: "Servo", Address: "Flaps", Min: "-5", Max: "40", MaxRotationPercent: "55" }),
  outputJson("stepper", {
    Type: "Stepper",
    Address: "Card",
    InputRev: 360,
    OutputRev: 2040,
    CompassMode: true,
    Speed: 467,
    Acceleration: 0,
  }),
  outputJson("custom", { Type: "CustomDevice", CustomName: "Oled", MessageType: 9, Value: "$" }),
  outputJson("action", null, {
    DeviceType: "InputAction",
    AnalogInputConfig: { onChange: { Type: "RetriggerInputAction" } },
  }),
  inputJson("Swap", {
    Device: { Type: "Button", Name: "Swap" },
    button: {
      onPress: { Type: "MSFS2020CustomInputAction", Command: "1 (>L:A)\r\n2 (>L:B)" },
      onRelease: { Type: "MSFS2020EventIdInputAction", EventId: "GEAR_DOWN" },
      onLongRelease: { Type: "KeyInputAction", Code: "F5", Control: true, Shift: true, Alt: false },
      onHold: { Type: "VariableInputAction", Variable: { TYPE: "number", Name: "n", Expression: "$+1" } },
      LongReleaseDelay: 900,
      HoldDelay: 500,
      RepeatDelay: 80,
    },
  }),
  inputJson("Knob", {
    Device: { Type: "Encoder", Name: "Knob" },
    encoder: {
      onLeft: { Type: "XplaneInputAction", InputType: "Command", Path: "sim/down" },
      onLeftFast: null,
      onRight: { Type: "XplaneInputAction", InputType: "DataRef", Path: "sim/heading", Expression: "$+1" },
    },
  }),
  inputJson("Pot", { Device: { Type: "AnalogInput", Name: "Pot" }, analog: { onChange: { Type: "VJoyInputAction" } } }),
  inputJson("Chain", {
    Device: { Type: "Button", Name: "Chain:11" },
    button: { onPress: { Type: "EventIdInputAction", EventId: 66079 } },
  }),
]);

export const MFMC = `<?xml version="1.0" encoding="utf-8"?>
<Config>
  <ModuleType>MobiFlight Mega</ModuleType>
  <ModuleName>Radios</ModuleName>
  <PowerSavingTime>600</PowerSavingTime>
  <Button Name="Swap" Pin="2" />
  <MultiplexerDriver Name="MultiplexerDriver" PinSx="8 9 10 11" />
  <InputMultiplexer Name="Keys" DataPin="6" NumBytes="2"><Selector PinSx="3 4 5 7" /></InputMultiplexer>
  <InputMultiplexer Name="More" DataPin="12" NumBytes="1" />
</Config>`;

/** Text and bytes are taken as they are, and anything else is written as JSON. */
export function file(name, content) {
  const isReady = typeof content === "string" || content instanceof Uint8Array;
  return { name, bytes: Buffer.from(isReady ? content : JSON.stringify(content, null, 2)) };
}
