// Whatever text is taken for an expression gives a plain value, or an error with a place in it.
import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { FUNCTION_NAMES } from "../../runtime/rig/expressions/functions.ts";
import { compile, ExpressionError } from "../../runtime/rig/expressions/mod.ts";
import { holds, textLike } from "../support/fuzz.ts";

const ODD = [0, -1, 0.5, 1e308, -1e308, 5e-324, 2 ** 53, "", "text", "9".repeat(400), true, undefined];

function scopeOf(values) {
  function lookUp(name) {
    if (!/^[a-e]$/.test(name)) throw new Error(`there is no value "${name}"`);
    return { evaluate: () => values["abcde".indexOf(name)], type: "any" };
  }
  return { lookUp, blinker: () => true };
}

/** Gives whether it was taken. */
function expectContained(source, values = ODD) {
  let compiled;
  try {
    compiled = compile(source, scopeOf(values));
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    expect(error.offset).toBeWithin(0, source.length + 1);
    expect(error.message).not.toMatch(/call stack|\[object/);
    return false;
  }
  const result = compiled.evaluate();
  expect(["boolean", "string", "undefined"].includes(typeof result) || Number.isFinite(result)).toBe(true);
  return true;
}

test("mutated expressions", () => {
  const samples = [
    "{a} > 0 and not ({b} <= -1.5e3 or {c} != 'ON')",
    "if(bit({a}, 3), format({b} / 100, '+000.0'), padLeft({c}, 5, \"0\"))",
    "interpolate({a}, 0, 0, 10, 0x64) * choose({b}, 1, .5)",
  ];
  return holds(3000, [textLike(...samples)], (text) => void expectContained(text));
});

test("tokens in any order, and any characters", () => {
  const tokens = [..."()+-*/,<>='{}. 01", "==", "{a}", "{z}", "and", "or", "not", "'x'", "1e999", "if(", "max(", "😀"];
  const soup = fc.array(fc.constantFrom(...tokens), { maxLength: 12 }).map((all) => all.join(""));
  return holds(4000, [fc.oneof(soup, soup, fc.string({ unit: "binary" }))], (text) => void expectContained(text));
});

test("every function, given the oddest values", async () => {
  const taken = new Set();
  const values = fc.array(fc.constantFrom(...ODD), { minLength: 5, maxLength: 5 });
  await holds(60, [values], (given) => {
    for (const name of FUNCTION_NAMES)
      for (const operands of ["{a}", "{a}, {b}", "{a}, {b}, {c}", "{a}, {b}, {c}, {d}, {e}"])
        if (expectContained(`${name}(${operands})`, given)) taken.add(name);
  });
  expect(taken.size).toBe(FUNCTION_NAMES.length);
});

test("the longest and the deepest are worked out, and more is refused", () => {
  const run = (source) => compile(source, scopeOf([1])).evaluate();
  expect(run(`10${"+1".repeat(1999)}`)).toBe(2009);
  expect(run(`max(${"0".repeat(2000)}${",1".repeat(997)})`)).toBe(1);
  expect(run(`${"(".repeat(50)}1${")".repeat(50)}`)).toBe(1);
  expect(() => run(`1${"+1".repeat(2000)}`)).toThrow("the limit is 4000");
  for (const opening of ["(", "-", "not ", "abs("]) expect(() => run(`${opening.repeat(900)}1`)).toThrow("50 deep");
  for (const unit of ["9", "9.", "a", "{", "'", " ", "1,", "a/"]) expectContained(`${unit.repeat(1999)}x`);
});

test("a hundred named values, each the longest sum on the one before, fit on the stack", () => {
  const chain = (left) => ({
    lookUp: () => (left === 0 ? { evaluate: () => 0, type: "number" } : sum(left - 1)),
    blinker: () => true,
  });
  const sum = (left) => compile(`{a}${"+1".repeat(1998)}`, chain(left));
  expect(sum(99).evaluate()).toBe(199800);
});

test("nothing of JavaScript's can be reached", () => {
  for (const word of [...Object.getOwnPropertyNames(Object.prototype), "eval", "Function", "globalThis", "process"])
    for (const source of [word, `${word}()`, `${word}('1')`, `{${word}}`, `{a}.${word}`, `{a}['${word}']`])
      expect([source, expectContained(source)]).toEqual([source, false]);
  for (const word of ["length", "constructor", "__proto__"])
    expect(compile("choose({a}, 1, 2)", scopeOf([word])).evaluate()).toBeUndefined();
});
