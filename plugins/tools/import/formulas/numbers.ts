// Arithmetic on terms. What is constant is worked out at once, and what changes nothing is left out.
import { CannotImport } from "../cannot_import.ts";
import { roundEven } from "./dotnet.ts";
import { call, constant, type Facts, type Term } from "./term.ts";

export type Arithmetic = "+" | "-" | "*" | "/";
export type Rounding = "roundEven" | "floor" | "ceil" | "trunc";

const APPLY = {
  "+": (a: number, b: number): number => a + b,
  "-": (a: number, b: number): number => a - b,
  "*": (a: number, b: number): number => a * b,
  "/": (a: number, b: number): number => a / b,
};
const ROUND = { roundEven, floor: Math.floor, ceil: Math.ceil, trunc: Math.trunc };

export const limits = ({ least = -Infinity, most = Infinity }: Facts): [number, number] => [least, most];

const spanning = (ends: readonly number[], whole: boolean | undefined): Facts =>
  ends.some(Number.isNaN)
    ? { type: "number", whole: whole === true }
    : { type: "number", whole: whole === true, least: Math.min(...ends), most: Math.max(...ends) };

/** A function of numbers, or its result if they are all constants. */
export function computed(
  name: string,
  operands: readonly Term[],
  apply: (...numbers: number[]) => number,
  facts: Facts = { type: "number" },
): Term {
  const term = call(name, operands, facts);
  if (!operands.every(({ value }) => typeof value === "number")) return term;
  const result = constant(apply(...operands.map(({ value }) => value as number)));
  // 1 / 3 reads better than its sixteen digits.
  return result.source.length > 12 && term.source.length < 30
    ? { ...term, ...spanning(limits(result), result.whole), value: result.value as number }
    : result;
}

function checkDivisor({ value }: Term): void {
  if (value === 0) throw new CannotImport("its formula divides by 0");
}

export function negate(term: Term): Term {
  if (term.operator === "negate") return term.operands[0] as Term;
  const ends = limits(term).map((end) => -end);
  return computed("negate", [term], (number) => -number, spanning(ends, term.whole));
}

export function arithmetic(operator: Arithmetic, a: Term, b: Term): Term {
  const isSum = operator === "+" || operator === "-";
  if (operator === "/") checkDivisor(b);
  if (b.value === (isSum ? 0 : 1)) return a;
  if ((operator === "+" && a.value === 0) || (operator === "*" && a.value === 1)) return b;
  if (isSum && typeof b.value === "number" && b.value < 0)
    return arithmetic(operator === "+" ? "-" : "+", a, negate(b));
  const apply = APPLY[operator];
  const mayBeEndless = operator === "/" && b.value === undefined;
  const ends = mayBeEndless ? [Number.NaN] : limits(a).flatMap((x) => limits(b).map((y) => apply(x, y)));
  return computed(operator, [a, b], apply, spanning(ends, operator !== "/" && a.whole && b.whole));
}

export function rounded(how: Rounding, term: Term): Term {
  if (term.whole) return term;
  return computed(
    how,
    [term],
    ROUND[how],
    spanning(
      limits(term).map((end) => ROUND[how](end)),
      true,
    ),
  );
}

export function roundedTo(term: Term, decimals: Term): Term {
  if (term.operator === "roundEven" && term.operands[1]?.source === decimals.source) return term;
  return decimals.value === 0 || term.whole
    ? rounded("roundEven", term)
    : computed("roundEven", [term, decimals], roundEven);
}

/** It has the sign of `a`. */
export function remainder(a: Term, b: Term): Term {
  checkDivisor(b);
  const whole = a.whole && b.whole;
  const most = Math.max(...limits(b).map(Math.abs)) - (whole ? 1 : 0);
  const isPositive = limits(a)[0] >= 0;
  const name = isPositive && limits(b)[0] > 0 ? "mod" : "rem";
  return computed(name, [a, b], (x, y) => x % y, spanning([isPositive ? 0 : -most, most], whole));
}

export function absolute(term: Term): Term {
  if (limits(term)[0] >= 0) return term;
  return computed("abs", [term], Math.abs, spanning([0, ...limits(term).map(Math.abs)], term.whole));
}

export function extreme(name: "min" | "max", a: Term, b: Term): Term {
  const ends = limits(a).map((end, index) => Math[name](end, limits(b)[index] as number));
  return computed(name, [a, b], Math[name], spanning(ends, a.whole && b.whole));
}

/** Straight lines between points, and level beyond the ends. */
export function interpolated(term: Term, points: readonly (readonly [number, number])[]): Term {
  const sorted = [...new Map(points)].sort(([a], [b]) => a - b);
  const results = sorted.map(([, y]) => y);
  if (sorted.length === 1) return constant(results[0] as number);
  function apply(x: number): number {
    const below = sorted.findLast(([at]) => at <= x);
    const above = sorted.find(([at]) => at > x);
    if (!below || !above) return (below ?? above)?.[1] as number;
    return below[1] + ((above[1] - below[1]) / (above[0] - below[0])) * (x - below[0]);
  }
  return computed("interpolate", [term, ...sorted.flat().map(constant)], apply, spanning(results, false));
}
