// Conditions and choices. What is settled before it runs is left out.
import { limits } from "./numbers.ts";
import { call, constant, FALSE, type Facts, type Term, TRUE } from "./term.ts";

export type Comparison = "==" | "!=" | "<" | "<=" | ">" | ">=";

const TRUTH: Facts = { type: "number" };
const OPPOSITES: Readonly<Record<string, Comparison>> = {
  "==": "!=",
  "!=": "==",
  "<": ">=",
  ">=": "<",
  ">": "<=",
  "<=": ">",
};

/** The condition and the two results, if it is a choice. */
export const branchesOf = ({ operator, operands }: Term): readonly [Term, Term, Term] | undefined =>
  operator === "if" ? (operands as [Term, Term, Term]) : undefined;

export function not(term: Term): Term {
  if (term.value !== undefined) return constant(!term.value);
  if (term.operator === "not") return term.operands[0] as Term;
  const opposite = OPPOSITES[term.operator ?? ""];
  return opposite ? call(opposite, term.operands, TRUTH) : call("not", [term], TRUTH);
}

function joined(operator: "and" | "or", terms: readonly Term[]): Term {
  const settledBy = operator === "or";
  const parts = (term: Term): Term[] => (term.operator === operator ? term.operands.flatMap(parts) : [term]);
  const all = terms.flatMap(parts);
  if (all.some(({ value }) => value !== undefined && Boolean(value) === settledBy)) return constant(settledBy);
  const open = new Map(all.filter(({ value }) => value === undefined).map((term) => [term.source, term]));
  const [first = constant(!settledBy), ...others] = open.values();
  return others.reduce((left, right) => call(operator, [left, right], TRUTH), first);
}

export const allOf = (terms: readonly Term[]): Term => joined("and", terms);
export const anyOf = (terms: readonly Term[]): Term => joined("or", terms);

/** What is left of a branch, once it is known whether the condition holds. */
function given(condition: Term, holds: boolean, branch: Term): Term {
  const inner = branchesOf(branch);
  return inner?.[0].source === condition.source ? inner[holds ? 1 : 2] : branch;
}

export function choice(condition: Term, ifTrue: Term, ifFalse: Term): Term {
  if (condition.value !== undefined) return condition.value ? ifTrue : ifFalse;
  if (condition.operator === "not") return choice(not(condition), ifFalse, ifTrue);
  const [a, b] = [given(condition, true, ifTrue), given(condition, false, ifFalse)];
  if (a.source === b.source) return a;
  if (typeof a.value === "boolean") return a.value ? anyOf([condition, b]) : allOf([not(condition), b]);
  if (typeof b.value === "boolean") return b.value ? anyOf([not(condition), a]) : allOf([condition, a]);
  return call("if", [condition, a, b], {
    type: a.type === b.type ? a.type : "any",
    whole: Boolean(a.whole && b.whole),
    least: Math.min(limits(a)[0], limits(b)[0]),
    most: Math.max(limits(a)[1], limits(b)[1]),
    mayBeNumber: Boolean(a.mayBeNumber || b.mayBeNumber),
  });
}

/** Changes each result of a choice, and of the choices in it. */
export function eachResult(term: Term, change: (result: Term) => Term): Term {
  const branches = branchesOf(term);
  return branches
    ? choice(branches[0], eachResult(branches[1], change), eachResult(branches[2], change))
    : change(term);
}

export function resultsOf(term: Term): Term[] {
  return branchesOf(term)?.slice(1).flatMap(resultsOf) ?? [term];
}

/** Whether at most one result is not a constant, so that it gets no longer by changing each. */
export const isMostlyConstant = (term: Term): boolean =>
  resultsOf(term).filter(({ value }) => value === undefined).length <= 1;

/** `order` is negative if the left side is less. */
export function holds(operator: Comparison, order: number): Term {
  const truths = {
    "==": order === 0,
    "!=": order !== 0,
    "<": order < 0,
    "<=": order <= 0,
    ">": order > 0,
    ">=": order >= 0,
  };
  return truths[operator] ? TRUE : FALSE;
}

/** Of two numbers. */
export function compare(operator: Comparison, a: Term, b: Term): Term {
  if (b.value === undefined) return call(operator, [a, b], TRUTH);
  if (a.value !== undefined) return holds(operator, Number(a.value) - Number(b.value));
  if (branchesOf(a) && isMostlyConstant(a)) return eachResult(a, (result) => compare(operator, result, b));
  return call(operator, [a, b], TRUTH);
}
