import { type ReadonlySignal } from "@preact/signals-core";
import type { Slot } from "./device.js";
/** The numbers at the two ends of a travel. */
export type Range = readonly [number, number];
/** Something that changes, and that is unknown until it arrives and again when its source is gone. */
export interface Value<T> {
    /**
     * The present value. Reading it while it is unknown ends the function that reads it, whose
     * result is then unknown too. So `() => oil.value < 10` cannot light a lamp by accident.
     */
    readonly value: T;
    /** Test this first to carry on without the value. */
    readonly known: boolean;
    /** Its whole travel, where the simulator says. A gauge with no range of its own takes this. */
    readonly range?: Range | undefined;
}
/** What an output shows: a value, or a function of values that runs again when they change. */
export type Source<T> = Value<T> | (() => T | undefined);
/** Runs a function, and gives undefined if it meets an unknown value. */
export declare function unlessUnknown<T>(run: () => T): T | undefined;
/** A value worked out from other values or signals. It is unknown when `compute` gives undefined. */
export declare function derive<T>(compute: () => T | undefined): Value<T>;
/** A class, since thousands of objects that each have their own getters are large, and slow to read. */
declare class SignalValue<T> implements Value<T> {
    #private;
    constructor(signal: ReadonlySignal<T | undefined>);
    [Symbol.toPrimitive](): never;
    get value(): T;
    get known(): boolean;
}
/** A signal as a value, which is unknown while the signal is undefined. */
export declare const asValue: <T>(signal: ReadonlySignal<T | undefined>) => Value<T>;
/** One of the simulator's values, whose signal a slot may follow directly. */
export declare class SimValue<T> extends SignalValue<T> {
    #private;
    readonly simSignal: ReadonlySignal<T | undefined>;
    constructor(simSignal: ReadonlySignal<T | undefined>, range: () => Range | undefined);
    get range(): Range | undefined;
}
/** Profiles may write their own, so it is told by its shape. */
export declare const isValue: (given: unknown) => given is Value<unknown>;
/** The functions that have been bound to a slot. Unlike actions, they are safe to run at any time. */
export declare const sourceFunctions: WeakSet<object>;
/** Makes a slot. `guarded` runs the binding's code, and gives undefined if that throws. */
export declare function createSlot<T>(guarded: (run: () => T | undefined) => T | undefined): Slot<T>;
export {};
