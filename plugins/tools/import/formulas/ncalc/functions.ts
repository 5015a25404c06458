// NCalc's functions, but for `if`.
import { CannotImport } from "../../cannot_import.ts";
import { anyOf, choice } from "../logic.ts";
import { absolute, arithmetic, computed, extreme, rounded, roundedTo } from "../numbers.ts";
import { constant, type Term } from "../term.ts";
import { comparison, type Operation } from "./operators.ts";
import { double, FAILED, integer, toDouble, truth, typed, using, type Value } from "./values.ts";

const ofNumbers =
  (count: number, apply: (...terms: Term[]) => Value): Operation =>
  (...operands) =>
    operands.length === count ? using(operands.map(toDouble), apply) : FAILED;

/** The result has the type of the first operand, so Max(0, 2.6) is 3. */
const extremeOf =
  (name: "min" | "max"): Operation =>
  (...operands) =>
    ofNumbers(2, (a, b) => {
      const [{ type, isInteger }] = operands as [Value];
      if (type === "truth") return FAILED;
      const term = choice(isInteger, extreme(name, a, rounded("roundEven", b)), extreme(name, a, b));
      return typed(type === "number" ? type : "decimal", term, isInteger);
    })(...operands);

function round(number: Term, decimals: Term): Value {
  const places = rounded("roundEven", decimals);
  const isWrong = typeof places.value === "number" && (places.value < 0 || places.value > 15);
  return isWrong ? FAILED : double(roundedTo(number, places));
}

/** One that the rig lacks. It will do on constants. */
const lacking = (name: string, count: number, apply: (...numbers: number[]) => number): [string, Operation] => [
  name,
  ofNumbers(count, (...terms) => {
    if (terms.some(({ value }) => value === undefined))
      throw new CannotImport(
        `its formula uses ${name}, which Cockpit's expressions lack. A table in interpolate(…) may do`,
      );
    return double(constant(apply(...terms.map(({ value }) => Number(value)))));
  }),
];

export const FUNCTIONS: ReadonlyMap<string, Operation> = new Map<string, Operation>([
  ["Abs", ofNumbers(1, (x) => typed("decimal", absolute(x)))],
  ["Ceiling", ofNumbers(1, (x) => double(rounded("ceil", x)))],
  ["Floor", ofNumbers(1, (x) => double(rounded("floor", x)))],
  ["Truncate", ofNumbers(1, (x) => double(rounded("trunc", x)))],
  ["Round", ofNumbers(2, round)],
  [
    "Sign",
    ofNumbers(1, (x) => integer(computed("sign", [x], Math.sign, { type: "number", whole: true, least: -1, most: 1 }))),
  ],
  ["Sqrt", ofNumbers(1, (x) => double(computed("sqrt", [x], Math.sqrt)))],
  ["Pow", ofNumbers(2, (x, y) => double(computed("pow", [x, y], Math.pow)))],
  ["Exp", ofNumbers(1, (x) => double(computed("pow", [constant(Math.E), x], Math.pow)))],
  [
    "IEEERemainder",
    ofNumbers(2, (x, y) => double(arithmetic("-", x, arithmetic("*", y, rounded("roundEven", arithmetic("/", x, y)))))),
  ],
  ["Min", extremeOf("min")],
  ["Max", extremeOf("max")],
  [
    "in",
    (...operands) => {
      const [first, ...others] = operands;
      if (!first || others.length === 0) return FAILED;
      return using(
        others.map((other) => comparison("==", first, other)),
        (...terms) => truth(anyOf(terms)),
      );
    },
  ],
  lacking("Sin", 1, Math.sin),
  lacking("Cos", 1, Math.cos),
  lacking("Tan", 1, Math.tan),
  lacking("Asin", 1, Math.asin),
  lacking("Acos", 1, Math.acos),
  lacking("Atan", 1, Math.atan),
  lacking("Log10", 1, Math.log10),
  lacking("Log", 2, (x, base) => Math.log(x) / Math.log(base)),
]);
