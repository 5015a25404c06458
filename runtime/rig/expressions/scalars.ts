// How an expression takes a value as a number, a truth or a text. Undefined is unknown, and stays so.
import type { Scalar } from "../../api/sim.ts";

/** Works out an expression, or a part of one. */
export type Evaluate = () => Scalar | undefined;

/** The numbers that constants give, for operators to take at once. With thousands of expressions, each call counts. */
export const constantNumbers = new WeakMap<Evaluate, number>();

/** True is 1. A text counts if it is a number, as DCS's frequencies are, and is otherwise unknown. */
export function toNumber(value: Scalar | undefined): number | undefined {
  if (typeof value === "number" || value === undefined) return value;
  if (typeof value === "boolean") return Number(value);
  return /^\s*[-+]?(\d+\.?\d*|\.\d+)\s*$/.test(value) ? finite(Number(value)) : undefined;
}

/** Division by zero and its like give unknown. Adding 0 takes the sign off a negative zero. */
export const finite = (number: number): number | undefined => (Number.isFinite(number) ? number + 0 : undefined);

/** Zero, false and a blank text are false. */
export function toTruth(value: Scalar | undefined): boolean | undefined {
  if (typeof value === "string") return value.trim() !== "" && toNumber(value) !== 0;
  return value === undefined ? undefined : Boolean(value);
}

/** A number is given to seven digits at most after its point, which hides the error of adding fractions. */
export function toText(value: Scalar): string {
  if (typeof value !== "number" || Number.isInteger(value)) return String(value);
  // A simulator's 32-bit 118.1 is 118.0999985, and is meant as the shortest number that gives the same bits.
  const isFloat = Math.fround(value) === value;
  const short = [6, 7, 8]
    .map((digits) => Number(value.toPrecision(digits)))
    .find((near) => Math.fround(near) === value);
  return String(isFloat && short !== undefined ? short : Number(value.toFixed(7)));
}

/** Simulators send most numbers as 32-bit floats, in which 0.1 is not quite 0.1. Whole numbers must match exactly. */
export const sameNumber = (a: number, b: number): boolean =>
  a === b || (Math.fround(a) === Math.fround(b) && !(Number.isInteger(a) && Number.isInteger(b)));

/** Two texts are compared without the spaces with which simulators pad them. */
export function same(a: Scalar, b: Scalar): boolean {
  if (typeof a === "string" && typeof b === "string") return a.trim() === b.trim();
  const [first, second] = [toNumber(a), toNumber(b)];
  return first !== undefined && second !== undefined && sameNumber(first, second);
}
