// NCalc's values, whose .NET types decide what an operator does with them.
import { anyOf, choice, compare, not } from "../logic.ts";
import { rounded } from "../numbers.ts";
import { constant, FALSE, type Term, TRUE } from "../term.ts";
import { asNumber, isNumber, sameText } from "../texts.ts";

export interface Value {
  /** "number" is an Int32 or a Double. "mixed" is a choice between two types. */
  readonly type: "number" | "decimal" | "truth" | "text" | "mixed";
  readonly term: Term;
  /** When a number is an Int32. One that was pasted in is, whenever it has no point. */
  readonly isInteger: Term;
  /** When NCalc gives up. */
  readonly fails: Term;
  /** Of a mixed value, whose `term` is the condition. */
  readonly branches?: readonly [Value, Value];
}

export const typed = (type: Value["type"], term: Term, isInteger: Term = FALSE): Value => ({
  type,
  term,
  isInteger,
  fails: FALSE,
});
export const double = (term: Term): Value => typed("number", term);
export const integer = (term: Term): Value => typed("number", term, TRUE);
export const truth = (term: Term): Value => typed("truth", term);

export const FAILED: Value = { ...integer(constant(1)), fails: TRUE };

export const hasFailed = ({ fails }: Value): boolean => fails.value === true;
export const isDouble = ({ type, isInteger }: Value): boolean => type === "number" && isInteger.value === false;

export function failing(value: Value, ...conditions: Term[]): Value {
  const fails = anyOf([...conditions, value.fails]);
  return fails.value === true ? FAILED : { ...value, fails };
}

/** Only the side that is chosen can fail. */
export function chosen(condition: Term, a: Value, b: Value): Value {
  if (condition.value !== undefined) return condition.value ? a : b;
  const fails = choice(condition, a.fails, b.fails);
  if (hasFailed(a) || hasFailed(b)) return { ...(hasFailed(a) ? b : a), fails };
  if (a.type !== b.type || a.type === "mixed") return { ...typed("mixed", condition), branches: [a, b], fails };
  // Which of two pasted numbers is whole matters too seldom to be worth writing out.
  const areSettled = a.isInteger.value !== undefined && b.isInteger.value !== undefined;
  const term = choice(condition, a.term, b.term);
  return {
    type: a.type,
    term,
    isInteger: areSettled ? choice(condition, a.isInteger, b.isInteger) : isWhole(term),
    fails,
  };
}

export function isWhole(term: Term): Term {
  if (term.whole || term.value !== undefined) return constant(term.whole === true);
  return compare("==", rounded("trunc", term), term);
}

/** As Convert.ToDouble. */
export function toDouble({ type, term }: Value): Value {
  if (type === "truth") return double(choice(term, constant(1), constant(0)));
  return type === "text" ? failing(double(asNumber(term)), not(isNumber(term))) : double(term);
}

/** As Convert.ToBoolean. */
export function toTruth({ type, term }: Value): Value {
  if (type === "truth") return truth(term);
  if (type !== "text") return truth(compare("!=", term, constant(0)));
  const text = typeof term.value === "string" ? term.value.trim().toLowerCase() : undefined;
  const is = (word: string): Term =>
    text === undefined ? sameText(term, constant(word)) : constant(text === word.toLowerCase());
  return failing(truth(is("True")), not(anyOf([is("True"), is("False")])));
}

/** As ToString, though a number is left for `join` to write. */
export const toText = ({ type, term }: Value): Term =>
  type === "truth" ? choice(term, constant("True"), constant("False")) : term;

/** Goes on with values that have been converted, and fails when a conversion does. */
export function using(values: readonly Value[], apply: (...terms: Term[]) => Value): Value {
  if (values.some(hasFailed)) return FAILED;
  return failing(apply(...values.map(({ term }) => term)), ...values.map(({ fails }) => fails));
}
