// Rows of a MobiFlight project, in the form of a version 0.9 .mfproj.

const BOARD = { Name: "Panel", Serial: "SN-123-abc" };
let count = 0;

const base = (Name, { guid = `guid-${count++}`, active = true, board = BOARD, when = [], refs = {} }) => ({
  GUID: guid,
  Active: active,
  Name,
  Controller: board,
  Preconditions: when.map(([Type, Ref, Operand, Value, Logic = "and"]) => ({
    Type,
    Ref,
    Operand,
    Value,
    Logic,
    Active: true,
  })),
  ConfigRefs: Object.entries(refs).map(([Placeholder, Ref]) => ({ Active: true, Placeholder, Ref })),
});

export const from = {
  code: (Value) => ({ Type: "SimConnectSource", SimConnectValue: { Value, VarType: 2 } }),
  dataref: (Path) => ({ Type: "XplaneSource", XplaneDataRef: { Path } }),
  variable: (Name) => ({ Type: "VariableSource", MobiFlightVariable: { Name, TYPE: "number" } }),
  offset: (Offset) => ({ Type: "FsuipcSource", FSUIPC: { Offset, Size: 2, OffsetType: 0, Mask: 65535 } }),
};

export const on = {
  pin: (Pin, more) => ({ DeviceType: "Output", Device: { Type: "Output", Name: Pin, Pin, Brightness: 255, ...more } }),
  digits: (Name, bits, more) => ({
    DeviceType: "Display Module",
    Device: {
      ...{ Type: "LedModule", Name, DisplayLedAddress: Name, DisplayLedConnector: 1, DisplayLedPadding: true },
      ...{ DisplayLedPaddingChar: "0", DisplayLedDigits: bits.map(String), DisplayLedDecimalPoints: [], ...more },
    },
  }),
  action: (ButtonInputConfig) => ({ DeviceType: "InputAction", ButtonInputConfig }),
};

export const send = {
  code: (Command) => ({ Type: "MSFS2020CustomInputAction", Command }),
  command: (Path) => ({ Type: "XplaneInputAction", InputType: "Command", Path }),
  dataref: (Path, Expression) => ({ Type: "XplaneInputAction", InputType: "DataRef", Path, Expression }),
  variable: (Name, Expression) => ({ Type: "VariableInputAction", Variable: { Name, TYPE: "number", Expression } }),
  vJoy: () => ({ Type: "VJoyInputAction", vJoyID: 1, buttonNr: 3, buttonComand: true }),
};

export const output = (name, Source, display = { DeviceType: "-" }, options = {}) => ({
  ...{ ...base(name, options), Type: "OutputConfigItem", Source, ...display },
  Modifiers: {
    Items: [options.transform ?? []].flat().map((Expression) => ({ Type: "Transformation", Expression, Active: true })),
  },
});

const input =
  (key, Type) =>
  (name, Name, actions, options = {}) => ({
    ...{ ...base(name, options), Type: "InputConfigItem", DeviceType: Type, DeviceName: Name },
    [key]: actions,
  });

export const [button, encoder, analog] = [
  input("button", "Button"),
  input("encoder", "Encoder"),
  input("analog", "AnalogInput"),
];

export const project = (ConfigItems) =>
  JSON.stringify(
    { Name: "Test", _version: "0.9", ConfigFiles: [{ Label: "Main", EmbedContent: true, ConfigItems }] },
    null,
    2,
  );
