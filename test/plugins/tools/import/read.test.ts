import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { readProject } from "../../../../plugins/tools/import/read/mod.ts";
import { dataPath, noData, readData } from "../../../support/data.ts";
import {
  config,
  file,
  inputJson,
  inputXml,
  MCC,
  MFMC,
  MFPROJ,
  mcc,
  mfproj,
  outputJson,
  outputXml,
} from "./read_samples.ts";

const rowsOf = (content) => readProject([file("radios.mcc", content)]).pages.flatMap((page) => page.rows);
const plain = (rows) => rows.map(({ settings: _, ...row }) => row);
const oneRow = (item, version) => rowsOf(mfproj([item], version))[0];
const RETRIGGER = { Type: "RetriggerInputAction" };

test("an output row has its source, and its active modifiers, preconditions and references", () => {
  expect(plain(rowsOf(MCC))[0]).toEqual({
    type: "output",
    guid: "id Kühlung",
    description: "Kühlung",
    active: true,
    controller: { kind: "board", name: "Radios", serial: "SN-1a2-b3c" },
    source: { type: "simconnect", code: "(L:COOL) 0 >" },
    modifiers: [
      { type: "comparison", operand: ">", value: "1", ifValue: "255", elseValue: "" },
      { type: "transformation", expression: "$+§" },
      {
        type: "interpolation",
        points: [
          [-0.5, 2],
          [10, 1],
        ],
      },
      { type: "padding", length: 3, character: "0", direction: "right" },
      { type: "substring", start: 1, end: 2 },
      { type: "blink", blinkValue: "-", sequence: [100, 200] },
    ],
    preconditions: [
      { type: "variable", ref: "mode", operand: "=", value: "1", logic: "or" },
      { type: "config", ref: "id digits", operand: "<", value: "2", logic: "and" },
    ],
    references: [{ guid: "id digits", placeholder: "§" }],
    display: { type: "pins", devices: ["Left", "Right"], brightness: 128, pwm: true },
  });
});

test("every kind of display is read", () => {
  const rows = rowsOf(MCC).slice(1, 8);
  expect(rows.map((row) => row.display)).toEqual([
    {
      type: "digits",
      device: "Com",
      chip: 2,
      digits: [0, 1, 2],
      points: [1],
      padLeft: true,
      padding: " ",
      reverse: true,
      brightness: "id lcd",
    },
    { type: "lcd", device: "Lcd", lines: [" HDG $$$", ""] },
    { type: "shifter", device: "Lamps", bits: [3, 12] },
    { type: "servo", device: "Flaps", min: -5, max: 40, percent: 55 },
    { type: "stepper", device: "Card", inputRev: 360, outputRev: 2040, compass: true, speed: 467 },
    { type: "custom", device: "Oled", message: 9, value: "$" },
    { type: "action", control: { type: "analog", change: { type: "retrigger" } } },
  ]);
  expect(rows.slice(0, 3).map((row) => row.source)).toEqual([
    { type: "x-plane", path: "sim/com[1]" },
    { type: "variable", name: "mode", isText: true },
    { type: "none" },
  ]);
});

test("every kind of input and action is read, and only the actions of the row's own kind", () => {
  expect(
    rowsOf(MCC)
      .slice(8)
      .map(({ device, channel, control }) => ({ device, channel, ...control })),
  ).toEqual([
    {
      device: "Swap",
      type: "button",
      press: { type: "simconnect", code: "1 (>L:A)\r\n2 (>L:B)" },
      release: { type: "preset", name: "GEAR_DOWN" },
      longRelease: { type: "key", key: "F5", control: true, alt: false, shift: true },
      hold: { type: "variable", name: "n", isText: false, expression: "$+1" },
      longReleaseDelay: 900,
      holdDelay: 500,
      repeatDelay: 80,
    },
    {
      device: "Knob",
      type: "encoder",
      left: { type: "x-plane command", path: "sim/down" },
      right: { type: "x-plane dataref", path: "sim/heading", expression: "$+1" },
    },
    { device: "Pot", type: "analog", change: { type: "foreign", needs: "vJoy" } },
    {
      device: "Chain",
      channel: 11,
      type: "button",
      press: { type: "foreign", needs: "FSUIPC" },
      longReleaseDelay: 350,
      holdDelay: 350,
      repeatDelay: 0,
    },
  ]);
});

test("a project gives the same rows as the .mcc file, whatever the file is called", () => {
  expect(plain(rowsOf(MFPROJ))).toEqual(plain(rowsOf(MCC)));
  expect(plain(rowsOf(MFPROJ.ConfigFiles[0]))).toEqual(plain(rowsOf(MCC)));
});

test("the old form's loose modifiers apply in MobiFlight's order, with decimal commas", () => {
  const curve = '<interpolation active="True"><value x="0,5" y="1,25" /></interpolation>';
  const source = '<source type="FSUIPC" offset="0x0BDC" multiplier="0,25" />';
  const comparison = '<comparison active="True" value="0" operand="=" ifValue="1" elseValue="2" />';
  const transformation = '<transformation active="True" expression="$+1" />';
  for (const display of [`<display>${curve}</display>`, `<display />${curve}`]) {
    const [row] = rowsOf(mcc([config("flaps", source + comparison + display + transformation)]));
    expect(row.source).toEqual({ type: "foreign", needs: "FSUIPC" });
    expect(row.modifiers).toEqual([
      { type: "transformation", expression: "$+1" },
      { type: "transformation", expression: "$*0.25" },
      { type: "comparison", operand: "=", value: "0", ifValue: "1", elseValue: "2" },
      { type: "interpolation", points: [[0.5, 1.25]] },
    ]);
  }
});

test("the first files have no tables, and no types on their inputs", () => {
  const lamp =
    '<source offset="0x10" /><display type="Pin" serial="Arcaze/ 000393600000" pin="A01" /><precondition type="pin" pin="B02" value="1" />';
  expect(rowsOf(`<ArcazeUsbConnector>${config("lamp", lamp)}</ArcazeUsbConnector>`)).toMatchObject([
    {
      controller: { kind: "arcaze" },
      display: { devices: ["A01"], brightness: 255 },
      preconditions: [{ type: "pin", ref: "B02" }],
    },
  ]);
  const inputs = [inputXml("a", "", "<button />"), inputXml("b", "", "<encoder />"), inputXml("c", "-", "")];
  expect(rowsOf(mcc([], inputs)).map((row) => row.control?.type)).toEqual(["button", "encoder", undefined]);
});

test("a project with no version has the longer names", () => {
  const device = { Type: "Output", DisplayPin: "AP1", DisplayPinBrightness: 9, DisplayPinPWM: true };
  const row = oneRow(
    outputJson("lamp", device, {
      Controller: undefined,
      ModuleSerial: "WINWING FCU / EFIS / JS-123",
      Preconditions: [
        {
          PreconditionType: "config",
          PreconditionRef: "a",
          PreconditionOperand: ">",
          PreconditionValue: "2",
          PreconditionActive: true,
        },
        { PreconditionType: "config", PreconditionRef: "b", PreconditionActive: false },
      ],
    }),
    null,
  );
  expect(row).toMatchObject({
    controller: { kind: "joystick", name: "WINWING FCU / EFIS", serial: "JS-123" },
    display: { type: "pins", devices: ["AP1"], brightness: 9, pwm: true },
    preconditions: [{ type: "config", ref: "a", operand: ">", value: "2", logic: "and" }],
  });
});

test.each([
  [
    "none",
    {
      DeviceType: "InputMultiplexer",
      DeviceName: "Keys",
      inputMultiplexer: { DataPin: 5, onPress: RETRIGGER },
      button: {},
    },
  ],
  [
    "none",
    { DeviceType: "InputShiftRegister", DeviceName: "Keys", inputShiftRegister: { ExtPin: 5, onPress: RETRIGGER } },
  ],
  [
    "0.9",
    {
      Device: { Type: "InputMultiplexer", Name: "Keys", SubIndex: 5 },
      inputMultiplexer: { DataPin: 0, onPress: RETRIGGER },
    },
  ],
  ["0.9", { Device: { Type: "InputMultiplexer", Name: "Keys:5" }, button: { onPress: RETRIGGER } }],
  ["0.10", { Device: { Type: "Button", Name: "Keys:5" }, button: { onPress: RETRIGGER } }],
])("a channel is found as version %s keeps it", (_, settings) => {
  expect(oneRow(inputJson("key", settings))).toMatchObject({
    device: "Keys",
    channel: 5,
    control: { press: { type: "retrigger" } },
  });
});

test("a colon in the name of a MIDI board's button is no channel", () => {
  const row = oneRow(
    inputJson("key", { Controller: { Name: "X", Serial: "MI-1" }, Device: { Type: "Button", Name: "Note 1:5" } }),
  );
  expect([row.controller.kind, row.device, row.channel]).toEqual(["midi", "Note 1:5", undefined]);
});

test("an input row keeps its modifiers", () => {
  const Modifiers = { Items: [{ Type: "Transformation", Active: true, Expression: "$/4" }] };
  expect(oneRow(inputJson("pot", { Modifiers })).modifiers).toEqual([{ type: "transformation", expression: "$/4" }]);
});

test("keys get .NET's names, from Windows' numbers and from a browser's names", () => {
  const keyOf = (settings) =>
    oneRow(inputJson("key", { DeviceType: "Button", button: { onPress: { Type: "KeyInputAction", ...settings } } }))
      .control.press?.key;
  expect([13, 40, 46, 49, 90, 105, 111, 116, 192, 0].map((Key) => keyOf({ Key }))).toEqual([
    "Return",
    "Down",
    "Delete",
    "D1",
    "Z",
    "NumPad9",
    "Divide",
    "F5",
    "Oemtilde",
    undefined,
  ]);
  expect(["KeyZ", "Digit1", "Numpad9", "NumpadAdd", "ArrowUp", "Backspace"].map((Code) => keyOf({ Code }))).toEqual([
    "Z",
    "D1",
    "NumPad9",
    "Add",
    "Up",
    "Back",
  ]);
  expect(keyOf({ Code: "None", Shift: true })).toBe("None");
});

test("what was never set is nothing, and what is out of reach says what it needs", () => {
  const sources = [
    '<source type="FSUIPC" offset="0x0000" />',
    '<source type="SimConnect" Value=" " />',
    '<source type="XplaneDataRef" path="" />',
    '<source type="ProSimDataRef" path="a.b" />',
  ];
  const rows = rowsOf(mcc(sources.map((source) => outputXml("row", "Output", 'pin=""', "", source))));
  expect(rows.map((row) => row.source.needs ?? row.source.type)).toEqual(["none", "none", "none", "ProSim"]);
  expect(rows[0].display).toBeUndefined();
  expect(oneRow(outputJson("row", null, { Source: { Type: "FsuipcSource", FSUIPC: { Offset: 0 } } })).source.type).toBe(
    "none",
  );
  expect(oneRow(outputJson("row", { Type: "Servo", Address: "a" }, { Controller: null })).damage).toBeUndefined();
  expect(oneRow(outputJson("row", { Type: "Hologram" })).display).toEqual({ type: "foreign", needs: "Hologram" });
  const analog = { onChange: { Type: "TelepathyInputAction" } };
  expect(oneRow(inputJson("row", { DeviceType: "AnalogInput", analog })).control.change).toEqual({
    type: "foreign",
    needs: "Telepathy",
  });
});

test("an empty precondition is kept only beside an or, where it counts", () => {
  const refs = (Logic) =>
    oneRow(
      inputJson("row", {
        Preconditions: [
          { Type: "none", Logic },
          { Type: "config", Ref: "a" },
        ],
      }),
    ).preconditions.map(({ ref }) => ref);
  expect([refs("and"), refs("or")]).toEqual([["a"], ["", "a"]]);
});

test("rows that are switched off, and headings, are there but not active", () => {
  const heading = '<config guid="h"><active>true</active><description>--- LIGHTS ---</description></config>';
  expect(rowsOf(mcc([config("off", "", "", "false"), heading])).map((row) => row.active)).toEqual([false, false]);
});

test.each([
  [outputJson("row", { Type: "Servo", Address: "a", Min: "low", Max: "1" }), 'its Min "low" is not a number'],
  [outputJson("row", { Type: "Servo", Address: "a", Min: "0" }), "its Max is missing"],
  [outputJson("row", { Type: "LedModule", DisplayLedAddress: "a", DisplayLedDigits: [-1] }), "not a whole number"],
  [outputJson("row", { Type: "ShiftRegister", Address: "a", Pin: "Output" }), 'pin "Output" has no number'],
  [
    outputJson("row", null, { Modifiers: { Items: [{ Type: "Smooth", Active: true }] } }),
    'modifier "smooth" is unknown',
  ],
  [outputJson("row", null, { Source: "sim" }), "not a group of settings"],
  [inputJson("row", { Preconditions: {} }), "its Preconditions is not a list"],
  [inputJson("row", { Preconditions: [{ Type: "weather" }] }), '"weather" is unknown'],
  [inputJson("row", { DeviceType: "Pedal" }), '"Pedal" is unknown'],
  [inputJson("row", { Active: "perhaps" }), "not true or false"],
  [inputJson("row", { Type: "Note" }), "neither input nor output"],
  [7, "it has no settings"],
])("one odd row is marked, and the next is read (%#)", (item, damage) => {
  const rows = rowsOf(mfproj([item, inputJson("next", {})]));
  expect(rows).toMatchObject([{ active: true, damage: expect.stringContaining(damage) }, { description: "next" }]);
  expect(rows[1].damage).toBeUndefined();
});

test("a row's settings are spelled out in single lines, with no inactive parts", () => {
  const rows = rowsOf(MCC);
  expect(rows[11].settings()).toEqual([
    'ModuleSerial="Radios/ SN-1a2-b3c" DeviceType=InputShiftRegister DeviceName=Chain ExtPin=11',
    "onPress: type=EventIdInputAction eventId=66079",
  ]);
  expect(rows[8].settings()).toContain('onPress: type=MSFS2020CustomInputAction command="1 (>L:A) 2 (>L:B)"');
  expect(rows[0].settings()).toContain("Modifiers: Type=interpolation Values=10:1,-0.5:2");
  expect(rows[0].settings().join()).not.toMatch(/\$\*9|id gone/);
});

test("a board file lists its devices", () => {
  expect(readProject([file("radios.mfmc", MFMC)]).boardFiles).toEqual([
    {
      file: "radios.mfmc",
      name: "Radios",
      model: "MobiFlight Mega",
      devices: [
        { type: "Button", name: "Swap", settings: { Pin: "2" }, selectPins: [] },
        { type: "InputMultiplexer", name: "Keys", settings: { DataPin: "6", NumBytes: "2" }, selectPins: [3, 4, 5, 7] },
        {
          type: "InputMultiplexer",
          name: "More",
          settings: { DataPin: "12", NumBytes: "1" },
          selectPins: [8, 9, 10, 11],
        },
      ],
    },
  ]);
});

test.skipIf(noData)("real projects have the active rows that were counted in them, and none is damaged", () => {
  const table = [...readData("mobiflight/SOURCES.md").matchAll(/^\| (\S+\.m\w+) \|.*\| \d+ \((\d+)\+(\d+)\) \|/gm)];
  expect(table.length).toBeGreaterThanOrEqual(14);
  for (const [, name, outputs, inputs] of table) {
    const rows = rowsOf(readFileSync(dataPath(`mobiflight/${name}`))).filter((row) => row.active);
    const count = (type) => rows.filter((row) => row.type === type && !row.damage).length;
    expect([name, count("output"), count("input")]).toEqual([name, Number(outputs), Number(inputs)]);
  }
});
