import type { Range, ReadonlySignal } from "cockpit";
import type { Route } from "cockpit/lib/parts";
/** Straight lines through points, whose numbers are in one list, from the lowest x. Beyond its ends, it stays at them. */
export declare function interpolate(line: readonly number[], x: number): number;
/** What is done to a position after the scale, in this order. */
export interface Adjustment {
    readonly offset?: number;
    /** What the offset keeps within. Left out, it is the dial's. */
    readonly travel?: Range;
    /** The position while there is no value. */
    readonly rest?: number | undefined;
    readonly divisor?: number;
}
/** The way from a value to its position. It is one object, since it is visited for every value. */
export declare class Scale implements Route<number | undefined> {
    #private;
    readonly input: ReadonlySignal<unknown>;
    constructor(input: ReadonlySignal<unknown>, line: readonly number[], { offset, travel: [low, high], rest, divisor }: Adjustment, onNumber?: (number: number) => void);
    convert(value: unknown): number | undefined;
}
