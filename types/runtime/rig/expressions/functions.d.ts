import { type Evaluate } from "./scalars.js";
export type ValueType = "number" | "text" | "any";
/** A clock for `blink`: true for so many milliseconds, and then false for so many. */
export type Blinker = (on: number, off: number) => boolean;
export interface FunctionSpec {
    /** A call of it, for errors. */
    readonly example: string;
    /** The type of each operand. A number is taken for a text, but not a text for a number. */
    readonly takes: readonly ValueType[];
    /** How many of the last may be left out. */
    readonly optional?: number;
    /** How many of the last may be given again and again. */
    readonly repeats?: number;
    /** "chosen" is that of the operands after the first. */
    readonly gives: ValueType | "chosen";
    build(operands: readonly Evaluate[], blinker: Blinker): Evaluate;
}
export declare const PICTURE: RegExp;
/** Each function's name, with a call of it. */
export declare const FUNCTION_EXAMPLES: readonly (readonly [string, string])[];
export declare const FUNCTION_NAMES: readonly string[];
/** By their names in small letters. */
export declare const FUNCTIONS: ReadonlyMap<string, FunctionSpec>;
