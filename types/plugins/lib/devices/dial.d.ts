import { type Log, type ReadonlySignal, type Signal, v } from "cockpit";
import type { Route } from "cockpit/lib/parts";
import { type Adjustment } from "./scale.js";
type Point = readonly [number, number];
/** An option that is two different numbers. */
export declare const pair: v.GenericSchema<Point>;
/** The options that turn a value into a position. */
export declare const dialOptions: {
    /** The values at the two ends of the travel. Left out, they are those of what it shows, or else 0 and 1. */
    range: v.OptionalSchema<v.GenericSchema<Point>, undefined>;
    /** Points of [value, position], joined by straight lines. It replaces `range`. */
    calibration: v.OptionalSchema<v.SchemaWithPipe<readonly [v.ArraySchema<v.StrictTupleSchema<[v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>, v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>], "each point is [value, position]: it takes two numbers in square brackets, such as [0, 1.5]. Decimals have a point, not a comma">, undefined>, v.MinLengthAction<[number, number][], 2, "it takes two points or more, such as [[0, 0], [50, 120], [100, 180]]">, v.CheckAction<[number, number][], "a value stands in it twice. Remove one">]>, undefined>;
};
/** A scale. Beyond its ends, it stays at them. */
export interface Dial {
    /** Undefined for what is not a number. */
    position(value: unknown): number | undefined;
    /** The way from a signal to its position, as things stand. */
    route(input: ReadonlySignal<unknown>, adjustment?: Adjustment): Route<number | undefined>;
    /** The value that a position reads as. */
    reading(position: number | undefined): number | undefined;
    /** The position of its lowest value. */
    readonly rest: number;
    /** Its lowest and highest values. */
    ends(): Point;
    /** Pairs of a value and its position, from the lowest value. */
    points(): readonly Point[];
    readonly travel: Point;
    readonly unit: string;
    /** Set it to hold the needle at a position, whatever the value. */
    readonly held: Signal<number | undefined>;
}
interface DialContext {
    /** The unit of its positions. */
    readonly unit: string;
    /** If the options give no range, it is `natural` while that is known, and otherwise `usual`. */
    readonly natural?: ReadonlySignal<Point | undefined>;
    readonly usual?: Point;
    readonly log: Log;
}
/** Makes a scale whose positions lie within `travel`. Throws if the calibration goes outside. */
export declare function createDial({ range, calibration }: {
    range?: Point | undefined;
    calibration?: readonly Point[] | undefined;
}, travel: Point, { unit, natural, usual, log }: DialContext): Dial;
export {};
