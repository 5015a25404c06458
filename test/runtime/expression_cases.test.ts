import { expect, test } from "bun:test";
import { FUNCTION_NAMES } from "../../runtime/rig/expressions/functions.ts";
import { compile } from "../../runtime/rig/expressions/mod.ts";

const VALUES = { float: Math.fround(118.1), radio: " 251.000", word: " ON ", lost: undefined };
const scope = {
  lookUp: (name) => ({ evaluate: () => VALUES[name], type: name === "word" ? "text" : "any" }),
  blinker: (on, off) => `${on} ${off}`,
};
const UNKNOWN = undefined;

/** Worked out by hand. */
const CASES = {
  "2 + 3 * 4 - 6 / 3 / 2": 13,
  "10 - 3 - 2": 5,
  "-2 * -3": 6,
  "0 * -1": 0,
  "not 1 == 2 and 0 or 0x1F == 31": true,
  "true + TRUE": 2,
  "{radio} + 1": 252,
  "{float} == 118.1": true,
  "{float} < 118.1": false,
  "16777217 == 16777216": false,
  "{word} == 'ON'": true,
  "1 / (2 - 2)": UNKNOWN,
  "{lost} and false": false,
  "{lost} or true": true,
  "{lost} and true": UNKNOWN,
  "{lost} != 1": UNKNOWN,
  "if(1, 2, {lost})": 2,
  "if({lost}, 2, 2)": UNKNOWN,
  "choose(2, 'N', {lost}, 'S', 'W')": "S",
  "choose(2, 'N', 'E')": UNKNOWN,
  "choose(-1, 'N', 'E')": UNKNOWN,
  "known({lost})": false,
  "blink(500)": "500 500",
  "blink(500, 250)": "500 250",
  "round(-2.5)": -3,
  "round(1.005, 2)": 1.01,
  "round(1250, -2)": 1300,
  "roundEven(2.5)": 2,
  "roundEven(0.375, 2)": 0.38,
  "floor(-1.5)": -2,
  "ceil(-0.5)": 0,
  "trunc(-1.9)": -1,
  "abs(-3)": 3,
  "sign(-0.1)": -1,
  "sqrt(2.25)": 1.5,
  "sqrt(-1)": UNKNOWN,
  "pow(2, 10)": 1024,
  "min(3, 1, 2)": 1,
  "max(1.5,2, -3)": 2,
  "clamp(120, 0, 100)": 100,
  "mod(-10, 360)": 350,
  "mod(10, -360)": -350,
  "mod(-1e-20, 360)": 0,
  "rem(-370, 360)": -10,
  "rem(5.5, -2)": 1.5,
  "rem(5, 2 - 2)": UNKNOWN,
  "interpolate(15, 0, 0, 10, 100, 20, 50)": 75,
  "interpolate(99, 0, 0, 10, 100)": 100,
  "bit(5, 2)": true,
  "bit(5, 1)": false,
  "bit(pow(2, 40), 40)": true,
  "bitAnd(0x3C, 0x0F)": 12,
  "bitOr(9, 3)": 11,
  "bitXor(9, 3)": 10,
  "bcd(1200)": 0x1200,
  "fromBcd(0x7654)": 7654,
  "fromBcd(0x1A)": undefined,
  "format(7.25, '+000.0')": "+007.3",
  "format(-700, '0000')": "-0700",
  "format(-0.04, '0.0')": "0.0",
  "join('FL', 350, ' ', {float}, ' ', 0.1 + 0.2)": "FL350 118.1 0.3",
  "join('FL', {lost})": UNKNOWN,
  "padLeft(42, 4, '0')": "0042",
  "padRight('AB', 4)": "AB  ",
  "length(padLeft('', 1e9))": 256,
  "substring('118.250', 4)": "250",
  "substring('118.250', 1, 3)": "18",
  "trim({word})": "ON",
  "length({word})": 4,
  "fitLeft(1.5, 4, '0')": "001.5",
  "fitLeft({float}, 3)": "118.",
  "fitRight({float}, 6, '0')": "118.100",
  "fitRight('1..2', 3)": "1..2",
  "fitRight('OFF', 2)": "OF",
  "addPoints(123456, 2, 4)": "12.34.56",
  "addPoints('1.25', 2)": "1.25",
  "isNumber({radio})": true,
  "isNumber({word})": false,
  "isNumber({lost})": UNKNOWN,
  "number('007')": 7,
  "number({word})": UNKNOWN,
};

test("each expression gives what was worked out by hand", () => {
  const found = Object.keys(CASES).map((source) => [source, compile(source, scope).evaluate()]);
  expect(found).toEqual(Object.entries(CASES));
});

test("every function has a case", () => {
  const called = Object.keys(CASES).flatMap((source) => source.match(/\w+(?=\()/g) ?? []);
  expect(FUNCTION_NAMES.filter((name) => !called.includes(name))).toEqual([]);
});

// The mistake is at the ^, which is taken out.
test.each([
  ["{a} > ^gear/nose", "as in {gear/nose}"],
  ["{a} ^= 1", "write =="],
  ["{a} > 0^,5", "Write a point: 0.5"],
  ["round({a} * 0^,5, 1)", "Write a point: 0.5"],
  ["max({a}, -0^,5)", "Write a point: 0.5"],
  ["interpolate({a}, 0^,0, 10,100)", "put a space after the comma"],
  ["1 + ^rond({a})", '"round"'],
  ["2 * ^{word}", "{word} is text"],
  ["^join(1, 2) + 1", "this gives text"],
  ["0 < {a} ^< 1", '"and"'],
  ["^({a} + 1", "never closed"],
  ["^clamp({a}, 1)", "clamp({value}, 0, 100)"],
  ["{a} / ^0", "divided by 0"],
  ["format({a}, ^'##')", "a zero for each digit"],
])("%s is refused at its column", (marked, cure) => {
  const wanted = { offset: marked.indexOf("^"), message: expect.stringContaining(cure) };
  expect(() => compile(marked.replace("^", ""), scope)).toThrow(expect.objectContaining(wanted));
});
