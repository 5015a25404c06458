import type { Scalar } from "../../api/sim.js";
/** Works out an expression, or a part of one. */
export type Evaluate = () => Scalar | undefined;
/** The numbers that constants give, for operators to take at once. With thousands of expressions, each call counts. */
export declare const constantNumbers: WeakMap<Evaluate, number>;
/** True is 1. A text counts if it is a number, as DCS's frequencies are, and is otherwise unknown. */
export declare function toNumber(value: Scalar | undefined): number | undefined;
/** Division by zero and its like give unknown. Adding 0 takes the sign off a negative zero. */
export declare const finite: (number: number) => number | undefined;
/** Zero, false and a blank text are false. */
export declare function toTruth(value: Scalar | undefined): boolean | undefined;
/** A number is given to seven digits at most after its point, which hides the error of adding fractions. */
export declare function toText(value: Scalar): string;
/** Simulators send most numbers as 32-bit floats, in which 0.1 is not quite 0.1. Whole numbers must match exactly. */
export declare const sameNumber: (a: number, b: number) => boolean;
/** Two texts are compared without the spaces with which simulators pad them. */
export declare function same(a: Scalar, b: Scalar): boolean;
