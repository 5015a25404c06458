import { expect, test } from "bun:test";
import { CannotImport } from "../../../../plugins/tools/import/cannot_import.ts";
import {
  assigned,
  condition,
  constant,
  expression,
  modified,
  stepOf,
  written,
} from "../../../../plugins/tools/import/formulas/mod.ts";
import { bench, blink, compare, cut, pad, rowValue, table, transform } from "../../../support/formulas.ts";

/** From NCalc's own tests. A truth is a text by the time MobiFlight has it. */
const NCALC = {
  "123.456": 123.456,
  "'azerty'": "azerty",
  "'\\u0048\\u0065\\u006C\\u006C\\u006F'": "Hello",
  "'\\'hello\\''": "'hello'",
  "'hel\\nlo'": "hel\nlo",
  "Abs(-1)": 1,
  "Acos(1)": 0,
  "Ceiling(1.5)": 2,
  "Cos(0)": 1,
  "Exp(0)": 1,
  "Floor(1.5)": 1,
  "IEEERemainder(3,2)": -1,
  "Log(1,10)": 0,
  "Pow(3,2)": 9,
  "Round(3.222,2)": 3.22,
  "Sign(-10)": -1,
  "Sqrt(4)": 2,
  "Truncate(1.7)": 1,
  "in('to' + 'to', 'titi', 'toto')": "True",
  "!true": "False",
  "not false": "True",
  "6 / 2": 3,
  "7 % 2": 1,
  "1 <= 1": "True",
  "1 <> 1": "False",
  "1 & 1": 1,
  "1 | 1": 1,
  "1 ^ 1": 0,
  "~1": -2,
  "2 >> 1": 1,
  "2 << 1": 4,
  "true && false": "False",
  "true or false": "True",
  "if(true, 0, 1)": 0,
  "2+2*2": 6,
  "1 + 2 + 3 * 4 / 2": 9,
  "18/2/2*3": 13.5,
  "3/6": 0.5,
  "0 <= -0.6": "False",
  "1+2<3 ? 3+4 : 1": 1,
  "'one' + 2": "one2",
  "1 + '2'": 3,
};

test("formulas give what NCalc's own tests expect", () => {
  const found = Object.keys(NCALC).map((text) => [text, rowValue(77, [transform(text)])]);
  expect(found).toEqual(Object.entries(NCALC));
});

test.each([
  [1, [transform("$*0.5")], 0.5],
  [1, [transform("$*2.0")], 2],
  [1.2, [transform("$*2")], 2.4],
  [1.2, [transform("Round(14.6,0)")], 15],
  [0, [transform("'Hello'")], "Hello"],
  [0, [transform("if($=0,'0.000',1)"), transform("if('$'=1,2,'$')")], "0.000"],
  [0, [compare("=", "0", "1", "2")], 1],
  [1, [compare("=", "0", "1", "2")], 2],
  [0, [compare("=", "0", "0000", "1")], 0],
  ["hello", [compare("=", "hello", "'world!'", "'works!'")], "'world!'"],
  ["it", [compare("=", "hello", "'world!'", "'works!'")], "'works!'"],
  ["Hello", [compare("=", "Hello", "$ world!", "$ welt!")], "Hello world!"],
  [0.25, [table([0, 0], [1, 1], [0.5, 2])], 1],
  [0.5, [table([0, 0], [1, 1], [0.5, 2])], 2],
])("MobiFlight's own test of %p through %j gives %p", (input, modifiers, expected) => {
  expect(rowValue(input, modifiers)).toBe(expected);
});

/** Each result is what MobiFlight's modifiers gave with its NCalc.dll: the input, the modifiers, the result and the references. */
const RECORDED = [
  [2.5, [transform("Round($,0)")], 2],
  [3.5, [transform("Round($,0)")], 4],
  [-7, [transform("$%3")], -1],
  [-7, [transform("10-$")], 17],
  [6, [transform("10-($-2)")], 6],
  [6, [transform("24/($/2)")], 8],
  [6, [transform("$^3")], 5],
  [5.5, [transform("$&3")], 2],
  [6, [transform("if($>9 | $<7, 1, 0)")], 1],
  [6, [transform("if($>1 ^ $<7, 1, 0)")], 0],
  [6, [transform("if($=6 or $=1 and $=2, 1, 0)")], 1],
  [2.6, [transform("Max(0,$)")], 3],
  [2.6, [transform("Max(0.0,$)")], 2.6],
  [0, [transform("Max($,0.5)")], 0],
  [0.25, [transform("Max($,0.5)")], 0.5],
  [0.29, [transform("$*100"), transform("Floor($)")], 29],
  [6, [transform("$>5")], "True"],
  [6, [transform("$>5"), compare("=", "True", "ON", "OFF")], "ON"],
  [6, [transform("$>5"), transform("if($,1,0)")], "True"],
  [6, [transform("($>5)*2")], 6],
  [-6, [transform("Abs($)*1.5")], -6],
  [-6, [transform("Abs($)*2")], 12],
  [6.2, [transform("round($,0)"), transform("$*2")], 6.2],
  [6.2, [transform("Round($)")], 6.2],
  [-6, [transform("Abs($)+A")], -6, { A: 1 }],
  [5, [transform("if($!=53,7,0)")], 7, { "!": 3 }],
  [5, [transform("if(#=1,2,3)")], 5],
  [5, [transform("$*2 # twice")], 10],
  [5, [transform('"$"*2;')], 10],
  [5, [transform("$$+1")], 56],
  [5, [transform("1$*2")], 30],
  [25, [transform("#.$*2")], 236.5, { "#": 118 }],
  [0.78, [transform("0.$")], 0.78],
  [5, [transform("'0$'")], "05"],
  [5, [transform("'0$'"), transform("$+1")], 6],
  [5, [transform("'$'"), compare("<", "9", "1", "0")], 1],
  [25, [transform("'#.$'"), compare("<", "200", "1", "0")], 1, { "#": 118 }],
  [50, [transform("'#.$'"), compare("<", "200", "1", "0")], "118.50", { "#": 118 }],
  [5, [compare("<", "10", "'00$'"), compare("<", "100", "'0$'")], "005"],
  [50, [compare("<", "10", "'00$'"), compare("<", "100", "'0$'")], "050"],
  [500, [compare("<", "10", "'00$'"), compare("<", "100", "'0$'")], 500],
  [5, [compare("<", "10", "0$")], 5],
  [5, [compare("=", "5", "$ kt")], "5 kt"],
  [5, [compare("=", "five", "1", "0")], 5],
  [5, [compare("", "9", "7", "8")], 1],
  [0, [compare("=", "0", "---"), transform("$*2"), pad(5, "0", "left")], "---"],
  [4, [compare("=", "0", "---"), transform("$*2"), pad(5, "0", "left")], "00008"],
  [4, [transform("if(#=0,' ',$)"), compare("=", "  ", "two")], " ", { "#": 0 }],
  ["007", [transform("$")], 7],
  ["KSEA", [transform("$+1"), pad(2, " ", "left")], "KSEA"],
  [" ", [compare("=", "", "empty")], " "],
  [7, [transform("$+#")], 7, { "#": "OFF" }],
  [118.125, [pad(5, "0", "right")], "118.1"],
  [7, [pad(3, "0", "centered")], "7"],
  [123456, [cut(1, 3)], 123456],
  [123456, [pad(6, "0", "left"), cut(1, 3)], "23"],
  [1, [table([0, 0], [2, 5])], 2],
  [9, [table([0, 0], [2, 5])], 5],
  ["1", [table([0, 0], [2, 5])], "1"],
  [1, [transform(`'it\\'s "{$}"\\n(L:X)'`)], `it's "{1}"\n(L:X)`],
];

test.each(RECORDED.map(([input, modifiers, expected, references = {}]) => [input, modifiers, expected, references]))(
  "%p through %j gives %p, as in MobiFlight",
  (input, modifiers, expected, references) => expect(rowValue(input, modifiers, references)).toBe(expected),
);

test.each([
  [[transform("$")], "x"],
  [[transform("0+($*1)")], "x"],
  [[transform("($*100)")], "{x} * 100"],
  [[transform("$*(60*60)+-2")], "{x} * 3600 - 2"],
  [[transform("$*(1/3)")], "{x} * (1 / 3)"],
  [[transform("Round($+0.001,0)"), transform("Round($,0)")], "roundEven({x} + 0.001)"],
  [[transform("if(($>0) & ($<1), 5, 0)")], "if({x} > 0 and {x} < 1, 5, 0)"],
  [[compare("=", "0", "OFF"), compare("=", "1", "On")], "if({x} == 0, 'OFF', if({x} == 1, 'On', {x}))"],
  [[blink("0", 500, 500, 500, 500)], "if(blink(500), {x}, 0)"],
])("%j is written as %s", (modifiers, expected) => {
  const at = bench();
  expect([written(modified(at.term("x"), modifiers, at.scope())), at.notes]).toEqual([expected, []]);
});

test("a formula that fails in MobiFlight is noted, and one that cannot be kept is refused with its reason", () => {
  const at = bench({ t: "A" });
  const row = (text, name = "x") => modified(at.term(name), [transform(text)], at.scope());
  expect([written(row("if{$=1,0,1)")), at.notes]).toEqual([
    "x",
    [expect.stringContaining('cannot work out "if{$=1,0,1)"')],
  ]);
  expect(() => row("Sin($)")).toThrow(
    new CannotImport("its formula uses Sin, which Cockpit's expressions lack. A table in interpolate(…) may do"),
  );
  expect(() => row("$/0")).toThrow("divides by 0");
  expect(() => row("if('$'<'B',1,0)", "t")).toThrow("compares texts with <");
  for (const text of [`${"(".repeat(5000)}$${")".repeat(5000)}`, "$+".repeat(20_000).concat("1")])
    expect(() => row(text)).toThrow(CannotImport);
});

test("only the references that a formula uses are read", () => {
  const at = bench();
  const references = [{ placeholder: "#", term: () => expect.unreachable() }];
  expect(
    written(modified(at.term("x"), [transform("$+1"), pad(2, "0", "left")], { ...at.scope(), references })),
  ).toContain("{x} + 1");
});

test("long chains and deep formulas are split into named values, which grow only in proportion", () => {
  const at = bench({ x: 3 });
  const run = (modifiers) => at.run(modified(at.term("x"), modifiers, at.scope()));
  const range = (length) => Array.from({ length }, (_, index) => index);
  expect(run(range(30).map(() => transform("$+$")))).toBe(3 * 2 ** 30);
  expect(run(range(30).map((n) => compare("=", String(40 - n), `'at$'`, "$+1")))).toBe(33);
  expect(run(range(30).map((n) => compare("=", String(59 - n), `'at$'`, "$+1")))).toBe("at31+1");
  expect(run([transform(range(120).reduce((inner, n) => `if($=${n},${n * 2},${inner})`, "0"))])).toBe(6);
  expect(at.shared.size).toBeLessThan(150);
});

test("a blink follows its pattern, and an unknown value does not flash", () => {
  const values = { x: 5 };
  const at = bench(values);
  const term = modified(at.term("x"), [blink("---", 200, 100, 400, 300)], at.scope());
  const seen = () =>
    [0, 199, 200, 299, 300, 699, 700, 999, 1000].map((now) => at.run(Object.assign(at, { now }) && term));
  expect(seen()).toEqual([5, 5, "---", "---", 5, 5, "---", "---", 5]);
  values.x = undefined;
  expect(new Set(seen())).toEqual(new Set([undefined]));
});

const needs = (ref, operand, value, logic = "and", type = "config") => ({ type, ref, operand, value, logic });

function holds(values, preconditions, own) {
  const at = bench(values);
  const term = condition(
    preconditions,
    ({ ref }) => (ref in values ? at.term(ref) : undefined),
    own && at.term(own),
    at.scope(),
  );
  return term && at.run(term);
}

test("preconditions are joined from left to right, and one that is missing repeats the one before", () => {
  const three = [needs("a", "=", "1", "or"), needs("b", "=", "1", "and"), needs("c", "=", "1")];
  for (const bits of [0, 1, 2, 3, 4, 5, 6, 7]) {
    const [a, b, c] = [bits & 1, (bits >> 1) & 1, bits >> 2];
    expect(holds({ a, b, c }, three)).toBe(Boolean((a || b) && c));
    expect(holds({ a, b }, three)).toBe(Boolean((a || b) && b));
    expect(holds({ b, c }, three)).toBe(Boolean(c));
  }
  expect(holds({}, three)).toBeUndefined();
});

test.each([
  [{ a: 5 }, needs("a", ">=", "5"), true],
  [{ a: "007" }, needs("a", "=", "7"), true],
  [{ a: "007" }, needs("a", "=", "7", "and", "variable"), false],
  [{ a: "---" }, needs("a", ">", "7"), false],
  [{ a: "---" }, needs("a", "!=", "7"), true],
  [{ a: "COM" }, needs("a", "=", "COM"), true],
  [{ a: 1 }, needs("a", "=", ""), true],
  [{ a: 2 }, needs("a", "!=", "ON"), false],
  [{ a: 7, own: 3 }, needs("a", ">", "$*2"), true],
  [{ a: 7, own: 4 }, needs("a", ">", "$*2"), false],
])("with %j, the precondition %j is %p", (values, precondition, expected) => {
  expect(holds(values, [precondition], "own")).toBe(expected);
});

test("a row that is now a text and now a number is still told apart under its name", () => {
  const values = { x: 0, y: 4 };
  const at = bench(values);
  const row = at.share(modified(at.term("x"), [compare("=", "0", "---")], at.scope()));
  const sum = modified(at.term("y"), [transform("$+#")], at.scope({ "#": row }));
  const isLarge = condition([needs("row", ">", "1")], () => row, undefined, at.scope());
  expect([at.run(sum), at.run(isLarge)]).toEqual([4, false]);
  values.x = 2;
  expect([at.run(sum), at.run(isLarge)]).toEqual([6, true]);
});

test.each([
  // The first two are MobiFlight's own tests.
  ["$+1", 0, {}, 1, 1],
  ["1+#", 0, { "#": constant(1) }, 2, undefined],
  ["$-0.5", 2, {}, 1.5, -0.5],
  ["10+$", 2, {}, 12, 10],
  ["10-$", 2, {}, 8, undefined],
  ["($+1)%4", 3, {}, 0, undefined],
  ["@/1023", 0, {}, 1, undefined],
  ["1+1", 5, {}, 5, 0],
  ["$=5", 5, {}, 5, 0],
  ["1+1", "", {}, "1+1", undefined],
  ["'$-@'", "A", {}, "A-1023", undefined],
  ["007", "", {}, "007", undefined],
])("an action's %p with %p sets what MobiFlight sets", (formula, now, references, expected, step) => {
  const at = bench({ now, event: 1023 });
  const current = at.term("now");
  const given = { current, event: at.term("event"), isText: typeof now === "string", target: "variable" };
  const term = assigned(formula, given, at.scope(references));
  expect([at.read(expression(term)), stepOf(term, current)]).toEqual([expected, step]);
});
