// Compares the evaluator with a second one, which walks a tree and is written from the documented meanings alone.
import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { compile } from "../../runtime/rig/expressions/mod.ts";
import { holds } from "../support/fuzz.ts";

const UNKNOWN = undefined;

function asNumber(value) {
  if (value === true) return 1;
  if (value === false) return 0;
  if (typeof value !== "string") return value;
  const isDecimal = /\d/.test(value) && [...value.trim()].every((letter) => "+-.0123456789".includes(letter));
  return isDecimal && !Number.isNaN(+value) ? +value : UNKNOWN;
}

function asTruth(value) {
  if (value === UNKNOWN) return UNKNOWN;
  const number = asNumber(value);
  return number === UNKNOWN ? /\S/.test(value) : number !== 0;
}

/** Below zero, zero or above it, as `a` is less than, the same as or more than `b`. */
function order(a, b) {
  const [first, second] = new Float32Array([a, b]);
  return (a % 1 !== 0 || b % 1 !== 0) && first === second ? 0 : Math.sign(a - b);
}

function equal(a, b) {
  if (a === UNKNOWN || b === UNKNOWN) return UNKNOWN;
  if (typeof a === "string" && typeof b === "string") return a.trim() === b.trim();
  return asNumber(a) !== UNKNOWN && asNumber(b) !== UNKNOWN && order(asNumber(a), asNumber(b)) === 0;
}

/** ICU rounds the number as it is written in decimal. */
const decimal = (number, places, options) =>
  new Intl.NumberFormat("en", {
    useGrouping: false,
    minimumFractionDigits: places,
    maximumFractionDigits: places,
    signDisplay: "negative",
    ...options,
  }).format(String(number));

const ofNumbers =
  (apply) =>
  (...values) => {
    const numbers = values.map(asNumber);
    const result = numbers.includes(UNKNOWN) ? UNKNOWN : apply(...numbers);
    return typeof result === "number" && !(Math.abs(result) < Infinity) ? UNKNOWN : result;
  };
const negate = (truth) => (truth === UNKNOWN ? UNKNOWN : !truth);
/** Kleene's logic: unknown lies between false and true, `and` takes the lesser, and `or` the greater. */
const TRUTHS = [false, UNKNOWN, true];
const kleene = (pick) => (a, b) => TRUTHS[pick(TRUTHS.indexOf(asTruth(a)), TRUTHS.indexOf(asTruth(b)))];
const sorted = (numbers) => numbers.toSorted((a, b) => a - b);

const MEANINGS = {
  or: kleene(Math.max),
  and: kleene(Math.min),
  not: (a) => negate(asTruth(a)),
  "==": equal,
  "!=": (a, b) => negate(equal(a, b)),
  "<": ofNumbers((a, b) => order(a, b) < 0),
  "<=": ofNumbers((a, b) => order(a, b) <= 0),
  ">": ofNumbers((a, b) => order(a, b) > 0),
  ">=": ofNumbers((a, b) => order(a, b) >= 0),
  "+": ofNumbers((a, b) => a + b),
  "-": ofNumbers((a, b) => a - b),
  "*": ofNumbers((a, b) => a * b),
  "/": ofNumbers((a, b) => a / b),
  minus: ofNumbers((a) => -a),
  if: (condition, then, otherwise) => [otherwise, UNKNOWN, then][TRUTHS.indexOf(asTruth(condition))],
  choose: (index, ...choices) => choices.find((_, at) => asNumber(index) >= at - 0.5 && asNumber(index) < at + 0.5),
  known: (a) => a !== UNKNOWN,
  number: asNumber,
  abs: ofNumbers((a) => (a < 0 ? -a : a)),
  floor: ofNumbers((a) => +decimal(a, 0, { roundingMode: "floor" })),
  ceil: ofNumbers((a) => +decimal(a, 0, { roundingMode: "ceil" })),
  round: ofNumbers((a, places = 0) => +decimal(a, places, { roundingMode: "halfExpand" })),
  roundEven: ofNumbers((a, places = 0) => +decimal(a, places, { roundingMode: "halfEven" })),
  min: ofNumbers((...all) => sorted(all)[0]),
  max: ofNumbers((...all) => sorted(all).at(-1)),
  clamp: ofNumbers((...three) => sorted(three)[1]),
  bit: ofNumbers((x, place) => ((BigInt(x - (x % 1)) >> BigInt(place)) & 1n) === 1n),
};

const LEVELS = [["or"], ["and"], ["not"], ["==", "!=", "<", "<=", ">", ">="], ["+", "-"], ["*", "/"], ["minus"]];
const COMPARISON = 3;
const levelOf = ({ op }) => [...LEVELS, [op]].findIndex((level) => level.includes(op));

function meaning(tree, values) {
  if ("name" in tree) return values[tree.name];
  return "op" in tree ? MEANINGS[tree.op](...tree.of.map((operand) => meaning(operand, values))) : tree.constant;
}

/** With only the brackets that precedence needs. */
function tokensOf(tree, least = 0) {
  if ("name" in tree) return [`{${tree.name}}`];
  if (!("op" in tree)) return [typeof tree.constant === "string" ? `'${tree.constant}'` : String(tree.constant)];
  const [{ op, of }, level] = [tree, levelOf(tree)];
  if (level === LEVELS.length)
    return [op, "(", ...of.flatMap((one, at) => [...(at ? [", "] : []), ...tokensOf(one)]), ")"];
  const tokens =
    of.length === 1
      ? [op === "minus" ? "-" : op, ...tokensOf(of[0], level)]
      : [...tokensOf(of[0], level === COMPARISON ? level + 1 : level), op, ...tokensOf(of[1], level + 1)];
  return level < least ? ["(", ...tokens, ")"] : tokens;
}

const print = (tree, gaps) =>
  tokensOf(tree).reduce((text, token, at) => {
    const gap = gaps[at % gaps.length];
    return text + (gap || (/\w$/.test(text) && /^\w/.test(token) ? " " : "")) + token;
  }, "");

const NAMES = ["a", "b", "c", "d"];
const size = fc.oneof(
  fc.integer({ min: 0, max: 4 }),
  fc.integer({ min: 0, max: 4000 }).map((eighths) => eighths / 8),
  fc.constantFrom(0.1, 0.3, 1.005, 2.5, 118.1, 16777216, 16777217, 1e300),
);
const text = fc.constantFrom("", " ", "ON", " ON ", "0", "0.0", "5", " 118.10", "-2.5", "1-2", "1e3", "0x10");
const scalar = fc.oneof(
  size,
  size.map((number) => -number),
  fc.constantFrom(0.1, 0.3, 118.1).map(Math.fround),
  fc.boolean(),
  fc.oneof(text, fc.constant(UNKNOWN)),
);
const constant = (arbitrary) => arbitrary.map((value) => ({ constant: value }));
const node = (ops, ...operands) => fc.record({ op: fc.constantFrom(...ops), of: fc.tuple(...operands) });
const name = fc.record({ name: fc.constantFrom(...NAMES) });

function trees(depth) {
  const leaf = fc.oneof(name, name, constant(size), constant(fc.boolean()));
  if (depth === 0) return leaf;
  const tree = trees(depth - 1);
  const binary = node(["or", "and", "==", "!=", "<", "<=", ">", ">=", "+", "-", "*", "/"], tree, tree);
  return fc.oneof(
    leaf,
    { arbitrary: binary.filter(({ op, of }) => op !== "/" || of[1].constant !== 0), weight: 8 },
    { arbitrary: node(["not", "minus"], tree), weight: 2 },
    node(["known", "number", "abs", "floor", "ceil", "round", "roundEven"], tree),
    node(["if", "choose", "min", "max", "clamp"], tree, tree, tree),
    fc.oneof(
      node(["==", "!="], name, constant(text)),
      node(["if"], tree, constant(text), tree),
      node(["round", "roundEven", "bit"], tree, constant(fc.integer({ min: 0, max: 3 }))),
    ),
  );
}

function run(source, values) {
  const lookUp = (name) => ({ evaluate: () => values[name], type: "any" });
  return compile(source, { lookUp, blinker: () => true }).evaluate();
}

test("any tree, printed with the least brackets and any spacing, gives what its meaning does", async () => {
  const gaps = fc.array(fc.constantFrom("", "", " ", "  ", "\n", "\t"), { minLength: 1, maxLength: 7 });
  const values = fc.record(Object.fromEntries(NAMES.map((name) => [name, scalar])));
  const kinds = new Set();
  await holds(5000, [trees(4), gaps, values], (tree, gaps, values) => {
    const [source, wanted] = [print(tree, gaps), meaning(tree, values)];
    kinds.add(typeof wanted);
    const found = run(source, values);
    // A display would show the sign of a zero that was worked out.
    const isWorkedOut = wanted === 0 && !Object.values(values).some((value) => Object.is(value, -0));
    expect([source, found === 0 && !isWorkedOut ? 0 : found]).toEqual([source, wanted === 0 ? 0 : wanted]);
  });
  expect([...kinds].sort()).toEqual(["boolean", "number", "string", "undefined"]);
});

const eighths = fc.integer({ min: -8000, max: 8000 }).map((count) => count / 8);

test("mod is what is left after whole divisors, and has the divisor's sign", () =>
  holds(500, [eighths, eighths], (x, divisor) => {
    const wanted = divisor === 0 ? UNKNOWN : x - divisor * Math.floor(x / divisor) + 0;
    expect(run("mod({x}, {divisor})", { x, divisor })).toBe(wanted);
  }));

test("interpolate joins its points with straight lines, and is level beyond its ends", () => {
  const table = fc.uniqueArray(fc.tuple(eighths, eighths), { minLength: 2, maxLength: 6, selector: ([x]) => x });
  return holds(500, [eighths, table], (x, points) => {
    // The first height, and of each line the share of its rise that lies left of x.
    const [first, ...rest] = points.toSorted(([a], [b]) => a - b);
    const wanted = rest.reduce((sum, [toX, toY], at) => {
      const [fromX, fromY] = rest[at - 1] ?? first;
      return sum + (toY - fromY) * sorted([0, (x - fromX) / (toX - fromX), 1])[1];
    }, first[1]);
    expect(run(`interpolate({x}, ${points.flat().join(", ")})`, { x })).toBeCloseTo(wanted, 9);
  });
});

test("format writes what ICU writes, also for a number that came as a 32-bit float", () => {
  const digits = (min) => fc.integer({ min, max: 4 });
  const thousandths = fc.integer({ min: -999999, max: 999999 }).map((count) => count / 1000);
  return holds(1000, [thousandths, digits(1), digits(0), fc.boolean()], (x, whole, places, plus) => {
    const picture = `${plus ? "+" : ""}${"0".repeat(whole)}${places ? "." : ""}${"0".repeat(places)}`;
    const written = decimal(x, places, { minimumIntegerDigits: whole });
    const wanted = plus && !written.startsWith("-") ? `+${written}` : written;
    for (const sent of [x, Math.fround(x)]) expect(run(`format({x}, '${picture}')`, { x: sent })).toBe(wanted);
  });
});

test("substring keeps the characters from its start to before its end, and padding fills to a width", () =>
  holds(500, [fc.string({ maxLength: 8 }), fc.nat(10), fc.nat(10)], (t, start, end) => {
    const kept = [...t].filter((_, at) => at >= start && at < end).join("");
    expect(run(`substring({t}, ${start}, ${end})`, { t })).toBe(kept);
    const fill = "_".repeat(Math.max(end - t.length, 0));
    expect(run(`join(padLeft({t}, ${end}, '_'), padRight({t}, ${end}, '_'))`, { t })).toBe(fill + t + t + fill);
  }));
