import { expect, test } from "bun:test";
import { derive } from "cockpit";
import { digits, lcd } from "cockpit/devices/displays";
import { servo, stepper } from "cockpit/devices/gauges";
import {
  constant,
  digitWindows,
  dimmerKeys,
  isOn,
  lampKeys,
  lcdLines,
  modified,
  servoKeys,
  stepperKeys,
} from "../../../../plugins/tools/import/formulas/mod.ts";
import { makeDevice } from "../../../support/device.ts";
import { bench, compare, table, transform } from "../../../support/formulas.ts";

/** The real device, with the keys that the importer gave it. */
function device(kind, at, { shows, ...keys }, wiring) {
  const given = Object.entries({ ...wiring, ...keys }).filter(([, value]) => value !== undefined);
  const made = makeDevice(kind, Object.fromEntries(given));
  const source = (text) => derive(() => at.read(text));
  made.bind({ shows: Array.isArray(shows) ? shows.map(source) : shows && source(shows) });
  return made;
}

const bitsOf = (mask) => [0, 1, 2, 3, 4, 5, 6, 7].filter((bit) => mask & (1 << bit));
const SEGMENTS = {
  126: "0",
  48: "1",
  109: "2",
  121: "3",
  51: "4",
  91: "5",
  95: "6",
  112: "7",
  127: "8",
  123: "9",
  1: "-",
  0: " ",
};

/** The characters and the points that reach the chip, as in MobiFlight's message to its board. */
function onDigits(at, term, mask, { points = 0, padLeft = false, padding = "0", cuts = [] } = {}) {
  const display = { type: "digits", digits: bitsOf(mask), points: bitsOf(points), padLeft, padding };
  let [characters, lit] = ["", 0];
  for (const { first, width, keys } of digitWindows(term, display, at.scope(), cuts)) {
    const patterns = (given) => device(digits, at, given, { pin: 2, width }).face().patterns;
    for (const [index, pattern] of patterns(keys).entries()) {
      characters += SEGMENTS[pattern & 0x7f];
      if (pattern & 0x80) lit |= 1 << (first - index);
    }
  }
  return [characters, lit];
}

test.each([
  // From MobiFlight's own tests.
  ["12345608", 254, {}, "1234560", 0],
  ["456", 14, { points: 4 }, "456", 4],
  [1234567.8, 255, {}, "12345678", 2],
  [1.2345678, 255, {}, "12345678", 128],
  ["1.2.3.4.5.6.7.8.", 255, {}, "12345678", 255],
  [1.234, 240, {}, "1234", 128],
  [1.2, 5, {}, "12", 4],
  [".123", 15, {}, " 123", 8],
  ["........", 255, {}, "        ", 255],
  ["1..2", 7, {}, "1 2", 6],
  ["123.50", 31, {}, "12350", 4],
  [Math.fround(118.805), 255, {}, "11880500", 32],
  // Cut into windows, where another row overlaps.
  ["1.2.3.4.5.6.7.8.", 255, { cuts: [5, 1] }, "12345678", 255],
  [123456, 63, { points: 8, cuts: [2] }, "123456", 8],
  // By its rules for padding, cutting and points.
  [5, 7, {}, "500", 0],
  [5, 7, { padLeft: true }, "005", 0],
  [-5, 7, { padLeft: true, padding: " " }, " -5", 0],
  [5.25, 15, { padLeft: true, points: 2 }, "0525", 4],
  [118025, 31, { points: 4 }, "11802", 4],
  [123456, 0b11011011, { points: 0b01001000 }, "123456", 0b01001000],
  [Math.fround(118.025), 63, {}, "118025", 8],
])("%p on the digits %p with %j", (value, mask, options, characters, points) => {
  const at = bench({ x: value });
  expect(onDigits(at, at.term("x"), mask, options)).toEqual([characters, points]);
  expect(
    onDigits(at, constant(typeof value === "number" ? Number(value.toPrecision(9)) : value), mask, options)[1],
  ).toBe(points);
});

test("a 32-bit number shows as it was meant, where MobiFlight shows 0.77 and 118.099", () => {
  const at = bench({ mach: Math.fround(0.78), radio: Math.fround(118.1) });
  expect([onDigits(at, at.term("mach"), 7), onDigits(at, at.term("radio"), 63)]).toEqual([
    ["078", 4],
    ["118100", 8],
  ]);
});

test("a whole number that always fits takes the digits' own options, and a constant is a fixed text", () => {
  const at = bench({ x: 7 });
  const term = modified(at.term("x"), [table([0, 0], [999, 999])], at.scope());
  const display = { digits: [0, 1, 2], points: [1], padLeft: true, padding: "0" };
  const keysOf = (value) => digitWindows(value, display, at.scope())[0].keys;
  expect(keysOf(term)).toEqual({ shows: term.source, scale: 0.1, decimals: 1, zeros: true });
  expect(onDigits(at, term, 7, { points: 2, padLeft: true })).toEqual(["007", 2]);
  expect(keysOf(constant("--"))).toEqual({ text: "0-.-" });
});

test.each([
  // The first four are from MobiFlight's own tests.
  [["COM1: $$$.$$", "COM2: ###.##"], 12345, { "#": 123 }, "COM1: 123.45\nCOM2:   1.23"],
  [["COM1: $$$.$$"], 12345, { $: "" }, "COM1:    ."],
  [["aaaa bbbb"], 1, { a: "abcd", b: 12345 }, "abcd 2345"],
  [["12345678901234567890", "bbbbb"], 1, { b: "12345" }, "12345678901234567890\n12345"],
  [["$$$$$ {5} {} $$"], 29.92, {}, "  29. {5} {} 92"],
  [["NO {} FIELDS #"], 1, {}, "NO {} FIELDS #"],
])("an LCD's lines %j with %p", (lines, value, references, expected) => {
  const at = bench({ x: value, ...references });
  const scope = at.scope(Object.fromEntries(Object.keys(references).map((mark) => [mark, at.term(mark)])));
  expect(device(lcd, at, lcdLines(at.term("x"), lines, scope), { columns: 20, rows: 2 }).value()).toBe(expected);
});

test("each kind of lamp has its own rule for what is on", () => {
  const inputs = [0, 0.3, 0.5, 0.6, 1, 2, -1, "0", "00", "01", "False"];
  const lit = (rule) => inputs.filter((x) => bench({ x }).run(isOn(bench({ x }).term("x"), rule)));
  expect(lit("pin")).toEqual([0.3, 0.5, 0.6, 1, 2, -1, "00", "01", "False"]);
  expect(lit("shifter")).toEqual([0.6, 1, 2, -1, "01"]);
  expect(lit("joystick")).toEqual([1, 2, "01"]);
  expect(lit("action")).toEqual([1, "01"]);
});

test("a lamp shows a bare name or a plain condition, and a dimmer has MobiFlight's 255 steps", () => {
  const at = bench();
  const row = (...modifiers) => modified(at.term("x"), modifiers, at.scope());
  expect(lampKeys(row(), "pin")).toEqual({ shows: "x" });
  expect(lampKeys(row(transform("if($=1,1,0)")), "shifter")).toEqual({ shows: "{x} == 1" });
  expect(lampKeys(row(compare(">", "0.5", "0", "255")), "joystick")).toEqual({ shows: "{x} <= 0.5" });
  expect(dimmerKeys(row(), { brightness: 40, pwm: true })).toEqual({ shows: "x", range: [0, 255] });
  expect(dimmerKeys(row(), { brightness: 40, pwm: false })).toEqual({ shows: "if({x} != 0, 40, 0)", range: [0, 255] });
});

test.each([
  [127.9, { min: 0, max: 255, percent: 100 }, 90],
  [2000, { min: 0, max: 4000, percent: 50 }, 45],
  [6000, { min: 0, max: 4000, percent: 50 }, 135],
  [20, { min: 20, max: 120, percent: 50 }, 20],
  [70, { min: -30, max: 170, percent: 100 }, 60],
  [999, { min: 0, max: 255, percent: 100 }, 180],
])("a servo given %p with %j turns to %p degrees", (x, display, degrees) => {
  const at = bench({ x });
  const { part } = device(servo, at, servoKeys(at.term("x"), display), { pin: 2 });
  expect(Math.round(((part.pulse.value - 544) / (2400 - 544)) * 180)).toBe(degrees);
});

test.each([
  [500.9, { inputRev: 1000, outputRev: 2040 }, 1020],
  [35_000, { inputRev: 1000, outputRev: 2040 }, 71_400],
  [-250, { inputRev: 1000, outputRev: 2040 }, -510],
  [90, { inputRev: 360, outputRev: 4096, compass: true }, 1024],
  [3, { inputRev: 1, outputRev: 1 }, 3],
])("a stepper given %p with %j goes to step %p", (x, display, steps) => {
  const at = bench({ x });
  const { part, log } = device(stepper, at, stepperKeys(at.term("x"), display), { pins: [2, 3, 4, 5] });
  expect([Math.round((part.degrees.value * part.stepsPerTurn) / 360), log]).toEqual([steps, []]);
});

test("a gauge that cannot move is refused", () => {
  const x = bench().term("x");
  expect(() => servoKeys(x, { min: 5, max: 5, percent: 100 })).toThrow("cannot move");
  expect(() => stepperKeys(x, { inputRev: 0, outputRev: 2040 })).toThrow("cannot move");
});
