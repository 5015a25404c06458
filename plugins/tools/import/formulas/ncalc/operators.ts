// NCalc's operators, but for those that leave a side out.
import { CannotImport } from "../../cannot_import.ts";
import { allOf, anyOf, type Comparison, choice, compare, holds, not } from "../logic.ts";
import { type Arithmetic, arithmetic, computed, negate, remainder, rounded } from "../numbers.ts";
import { constant, type Term } from "../term.ts";
import { join, sameText, textOf } from "../texts.ts";
import {
  double,
  FAILED,
  integer,
  isDouble,
  toDouble,
  toText,
  toTruth,
  truth,
  typed,
  using,
  type Value,
} from "./values.ts";

export type Operation = (...operands: Value[]) => Value;

const isDecimal = ({ type }: Value): boolean => type === "decimal" || type === "text";

/** A text counts as a decimal, and NCalc cannot mix one of those with a double. */
function calculate(operator: Arithmetic | "%", a: Value, b: Value): Value {
  if (a.type === "truth" || b.type === "truth") return FAILED;
  if ((isDecimal(a) && isDouble(b)) || (isDouble(a) && isDecimal(b))) return FAILED;
  const isExact = !isDouble(a) && !isDouble(b);
  if (b.term.value === 0 && (operator === "%" || operator === "/") && isExact) return FAILED;
  return using([toDouble(a), toDouble(b)], (x, y) => {
    const term = operator === "%" ? remainder(x, y) : arithmetic(operator, x, y);
    return isDecimal(a) || isDecimal(b)
      ? typed("decimal", term)
      : typed("number", term, allOf([a.isInteger, b.isInteger]));
  });
}

function divide(a: Value, b: Value): Value {
  const isReal = (value: Value): boolean => value.type === "decimal" || isDouble(value);
  if (a.type === "decimal" || isReal(b)) return calculate("/", a, b);
  return using([toDouble(a)], (left) => calculate("/", double(left), b));
}

/** Both sides become the first of these that either is: a double, a truth, a text. */
export function comparison(operator: Comparison, a: Value, b: Value): Value {
  const either = (type: Value["type"]): boolean => a.type === type || b.type === type;
  if (isDouble(a) || isDouble(b) || !(either("truth") || either("text")))
    return using([toDouble(a), toDouble(b)], (x, y) => truth(compare(operator, x, y)));
  if (either("truth")) {
    const number = (term: Term): Term => choice(term, constant(1), constant(0));
    return using([toTruth(a), toTruth(b)], (x, y) => truth(compare(operator, number(x), number(y))));
  }
  if (operator === "==" || operator === "!=") {
    const same = sameText(a.term, b.term);
    return truth(operator === "==" ? same : not(same));
  }
  const [first, second] = [textOf(a.term), textOf(b.term)];
  if (first !== undefined && second !== undefined) return truth(holds(operator, first.localeCompare(second, "en")));
  throw new CannotImport(`its formula compares texts with ${operator}, which Cockpit does only for numbers`);
}

/** Its operands are rounded first. */
const bitwise =
  (apply: (a: Term, b: Term) => Term): Operation =>
  (...operands) =>
    using(operands.map(toDouble), (...terms) => {
      const [a, b] = terms.map((term) => rounded("roundEven", term)) as [Term, Term];
      const isTooLarge = [a, b].some(
        (term) => typeof term?.value === "number" && (term.value < 0 || term.value > 0xffff),
      );
      return isTooLarge ? FAILED : integer(apply(a, b));
    });

/** Builders write & and | between comparisons, where they come to `and` and `or`. */
function bits(name: string, apply: (a: number, b: number) => number, ofTruths: (terms: Term[]) => Term): Operation {
  const ofNumbers = bitwise((a, b) => computed(name, [a, b], apply, { type: "number", whole: true, least: 0 }));
  return (a, b) =>
    a.type === "truth" && b.type === "truth"
      ? integer(choice(ofTruths([a.term, b.term]), constant(1), constant(0)))
      : ofNumbers(a, b);
}

const justOneOf = (terms: readonly Term[]): Term => allOf([anyOf(terms), not(allOf(terms))]);

const powerOfTwo = (places: Term): Term =>
  computed("pow", [constant(2), places], Math.pow, { type: "number", whole: true });

const COMPARISONS: readonly Comparison[] = ["==", "!=", "<", "<=", ">", ">="];

export const OPERATORS: ReadonlyMap<string, Operation> = new Map<string, Operation>([
  ["+", (a, b) => (a.type === "text" ? typed("text", join([a.term, toText(b)])) : calculate("+", a, b))],
  ["-", (a, b) => calculate("-", a, b)],
  ["*", (a, b) => calculate("*", a, b)],
  ["%", (a, b) => calculate("%", a, b)],
  ["/", divide],
  [
    "unary -",
    (a) =>
      a.type === "truth"
        ? FAILED
        : using([toDouble(a)], (x) => typed(isDecimal(a) ? "decimal" : "number", negate(x), a.isInteger)),
  ],
  ["not", (a) => using([toTruth(a)], (x) => truth(not(x)))],
  ["~", bitwise((a) => arithmetic("-", constant(-1), a))],
  ["&", bits("bitAnd", (a, b) => a & b, allOf)],
  ["|", bits("bitOr", (a, b) => a | b, anyOf)],
  ["^", bits("bitXor", (a, b) => a ^ b, justOneOf)],
  ["<<", bitwise((a, b) => arithmetic("*", a, powerOfTwo(b)))],
  [">>", bitwise((a, b) => rounded("floor", arithmetic("/", a, powerOfTwo(b))))],
  ...COMPARISONS.map((operator): [string, Operation] => [operator, (a, b) => comparison(operator, a, b)]),
]);
