// What each window should read is from MobiFlight's drivers for these panels, and from their unit tests.
import { expect, test } from "bun:test";
import { fromSegments } from "../../../../plugins/devices/displays/seven_segments.ts";
import { constant, named } from "../../../../plugins/tools/import/formulas/mod.ts";
import { joystickOf } from "../../../../plugins/tools/import/joysticks/mod.ts";
import { unconnected } from "../../../support/when.ts";

const [FCU, PAP3] = ["WINWING FCU-32 + EFIS-32L", "WINWING PAP-3"];

const lcd = (address, name, condition) => ({
  description: address,
  address,
  display: { type: "lcd" },
  value: typeof name === "string" ? named(name, "number") : name,
  condition: condition && named(condition, "number"),
});
const led = (...given) => ({ ...lcd(...given), display: { type: "pins" } });

function inline(value) {
  if (Array.isArray(value)) return `[${value.map(inline).join(", ")}]`;
  if (typeof value !== "object") return JSON.stringify(value);
  const given = Object.entries(value).filter(([, each]) => each !== undefined);
  return `{ ${given.map(([key, each]) => `${key} = ${inline(each)}`).join(", ")} }`;
}

/** Loads the rows' devices as a rig. `show` gives the simulator's values, and then what each pin has. */
async function load(name, rows) {
  const joystick = joystickOf(name);
  const { devices, refused } = joystick.outputs(rows);
  expect([...refused.values()]).toEqual([]);
  const tables = devices.map(
    ({ keys, when }, index) => `devices.d${index} = ${inline({ ...keys, board: "it", when })}`,
  );
  const cockpit = await unconnected([`boards.it = ${inline(joystick.board)}`, ...tables].join("\n"));
  function read({ keys }, index) {
    const part = cockpit.part(`d${index}`);
    if (keys.kind === "lamp") return part.on.value === true;
    return keys.kind === "dimmer" ? part.duty.value : fromSegments(part.patterns.value);
  }
  return function show(values) {
    cockpit.sim(values);
    return Object.fromEntries(devices.map((device, index) => [device.keys.pin, read(device, index)]));
  };
}
const litIn = (shown) => Object.keys(shown).filter((pin) => shown[pin] === true);

test("the FCU's speed window follows its dashes, its mode and the test", async () => {
  const show = await load(FCU, [
    lcd("Speed Dashes On/Off", "dashes"),
    lcd("Speed Value", "knots"),
    lcd("Mach Value", "mach"),
    lcd("Mach Mode On/Off", "mode"),
    lcd("Speed Dot", "dot"),
    lcd("LCD Test On/Off", "test"),
  ]);
  expect(show({})).toEqual({ speed: "   ", "spd-legend": false, "mach-legend": false, "speed-dot": false });
  expect(show({ dashes: 0, knots: 95.8, mach: Math.fround(0.78), mode: 0, dot: 0, test: 0 })).toMatchObject({
    speed: "095",
    "spd-legend": true,
  });
  expect(show({ mode: 1 })).toEqual({ speed: "0.78", "spd-legend": false, "mach-legend": true, "speed-dot": false });
  expect(show({ dashes: 1, dot: 1 })).toMatchObject({ speed: "---", "speed-dot": true });
  expect(show({ test: 1 })).toEqual({ speed: "8.8.8.", "spd-legend": true, "mach-legend": true, "speed-dot": true });
});

test("the FCU's Mach mode puts a point into a speed", async () => {
  const show = await load(FCU, [lcd("Speed Value", "speed"), lcd("Mach Mode On/Off", "mode")]);
  expect([show({ speed: 78, mode: 1 }).speed, show({ mode: 0 }).speed]).toEqual(["0.78", "078"]);
});

test("the FCU's vertical speed has small zeros, and an angle has a point", async () => {
  const show = await load(FCU, [
    lcd("VS Value", "vs", "a"),
    lcd("FPA Value", "fpa", "b"),
    lcd("VS Dashes On/Off", "d"),
  ]);
  const steps = [
    { a: 1, b: 0, d: 0, vs: -700 },
    { vs: 0 },
    { vs: 1250 },
    { b: 1, fpa: -2.5 },
    { a: 0, b: 0 },
    { d: 21 },
  ];
  expect(steps.map((values) => show(values).vs)).toEqual(["-07OO", "+00OO", "+1250", "-2.5  ", "     ", "-----"]);
  expect([show({})["lvl-ch-legend"], show({ d: 1 })["lvl-ch-legend"]]).toEqual([false, true]);
});

test("the FCU's track mode lights each set of legends", async () => {
  const show = await load(FCU, [lcd("TRK Mode On/Off", "mode")]);
  const lit = (mode) => litIn(show({ mode })).join(" ").replaceAll("-legend", "");
  expect([0, 1, 2, 101, 120].map(lit)).toEqual([
    "hdg lat middle-hdg middle-vs vs",
    "trk lat middle-trk middle-fpa fpa",
    "",
    "hdg lat middle-hdg middle-fpa fpa",
    "middle-vs vs",
  ]);
});

test("legends that no row works are lit while their window has a value", async () => {
  const show = await load(FCU, [lcd("Altitude Value", "feet")]);
  expect(litIn(show({}))).toEqual([]);
  expect(show({ feet: 5000 })).toEqual({ altitude: "05000", "alt-legend": true, "lvl-ch-legend": true });
});

test("an EFIS shows either unit, or Std with no legend", async () => {
  const show = await load(FCU, [
    lcd("hPa Value Left", "hpa"),
    lcd("inHg Value Left", "inches"),
    lcd("inHg Mode On/Off Left", "unit"),
    lcd("STD Mode On/Off Left", "std"),
    lcd("QFE Mode On/Off Left", "qfe"),
  ]);
  const steps = [{ hpa: 998, inches: Math.fround(29.92), unit: 0, std: 0, qfe: 0 }, { unit: 1, qfe: 1 }, { std: 1 }];
  expect(steps.map((values) => Object.values(show(values)))).toEqual([
    ["0998", false, true],
    ["29.92", true, false],
    ["5TD ", false, false],
  ]);
});

test("a percentage dims the FCU and the EFIS panels that it has", async () => {
  const show = await load(FCU, [lcd("Backlight Percentage", "percent"), lcd("LED Percentage", "full")]);
  expect(show({ percent: 25, full: 100 })).toEqual({
    backlight: 0.25,
    "exped-backlight": 0.25,
    "left-backlight": 0.25,
    "lamp-brightness": 1,
    "left-lamp-brightness": 1,
  });
});

test("the PAP 3's speed window has its warnings, and can be blank", async () => {
  const show = await load(PAP3, [
    lcd("Speed Value", "knots"),
    lcd("Mach Value", "mach", "isMach"),
    lcd("Speed A On/Off", "a"),
    lcd("Speed B On/Off", "b"),
    lcd("Speed Shown On/Off", "shown"),
  ]);
  const steps = [
    { knots: 250, mach: Math.fround(0.78), isMach: 0, a: 0, b: 0, shown: 1 },
    { a: 1 },
    { isMach: 1 },
    { a: 0 },
    { isMach: 0, b: 1 },
    { knots: 999 },
    { shown: 0 },
  ];
  expect(steps.map((values) => show(values).speed)).toEqual([" 250", "A250", " A.78", "  .78", "8250", " ---", "    "]);
});

test.each([
  ["VS Value", "vs", [2500, "+2500"], [-500, "- 500"], [0, "     "], [9999, "-----"]],
  ["FPA Value", "vs", [1.5, "+ 1.5 "], [-1.5, "- 1.5 "], [0, "  0.0 "]],
  ["Altitude Value", "altitude", [0, " 0000"], [500, "  500"], [35000, "35000"]],
  ["TRK Value", "heading", [7, "007"], [999, "---"]],
  ["Course Right Value", "right-course", [11.9, "011"]],
])("the PAP 3 shows its %s", async (address, pin, ...pairs) => {
  const show = await load(PAP3, [lcd(address, "it")]);
  expect(pairs.map(([it]) => [it, show({ it })[pin]])).toEqual(pairs);
});

test("a fixed value is a plain number or a text, which every simulator takes", () => {
  const rows = [lcd("VS Value", constant(-700)), lcd("LED Percentage", constant(40)), led("AP1", constant(1))];
  const { devices } = joystickOf("WINWING FCU").outputs(rows);
  expect(Object.fromEntries(devices.map(({ keys }) => [keys.pin, keys.shows ?? keys.text]))).toEqual({
    vs: "-07oo",
    "middle-vs-legend": "1",
    "vs-legend": "1",
    "ap1-lamp": "1",
    "lamp-brightness": "40",
  });
});

test("the solenoid needs a whole 1 and a precondition that holds, and the last such row wins", async () => {
  const show = await load(PAP3, [led("Solenoid", "armed", "powered"), led("Solenoid", constant(0), "off")]);
  const steps = [
    {},
    { armed: 1, off: 0 },
    { powered: 1 },
    { armed: 0.9 },
    { armed: 1, powered: 0 },
    { powered: 1, off: 1 },
  ];
  expect(steps.map((values) => show(values).solenoid)).toEqual([false, false, true, false, false, false]);
});

test.each([
  [
    "Bravo Throttle Quadrant",
    "AP Mode - VS, AP Mode - On/Off, Gear - Center Red, Gear - Left Green, Lights - Low Hyd Pressure, Lights - Anti Ice",
    "vs-lamp ap-lamp nose-red left-green hydraulics anti-ice",
  ],
  ["Logitech/Saitek Switch Panel", "Gear Nose Green, Gear Right Red", "nose-green right-red"],
  ["Logitech Multi Panel", "AP, REV", "ap-lamp rev-lamp"],
  [FCU, "ATHR, VORD Left, FD Right", "athr-lamp left-vord-lamp right-fd-lamp"],
  [PAP3, "SPEED, VS, LVL_CHG, B_CWS, L_MA", "spd-lamp vert-spd-lamp lvl-chg-lamp cws-b-lamp left-ma-lamp"],
  ["WINWING PFP-7-CAPTAIN", "DSPY, EXEC", "dspy-lamp exec-lamp"],
])("%s has its lamps by MobiFlight's labels", (name, labels, pins) => {
  const { devices } = joystickOf(name).outputs(labels.split(", ").map((label) => led(label, "it")));
  expect(devices.map(({ keys }) => keys.pin).join(" ")).toBe(pins);
});

test.each([
  ["VKBsim Gladiator EVO R", led("Base LED", "it"), "does not know"],
  ["Logitech Multi Panel", lcd("LCD ALT", "it"), "selector"],
  [PAP3, lcd("LCD Test On/Off", "it"), "no row gives a value"],
  [PAP3, led("constructor", "it"), 'no pin for "constructor"'],
  [PAP3, lcd("VS Value", "x".repeat(3000)), "too long"],
])("a row for %s is refused with its reason", (name, row, reason) => {
  const { devices, refused } = joystickOf(name).outputs([row]);
  expect(devices).toEqual([]);
  expect(refused.get(row)).toContain(reason);
});
