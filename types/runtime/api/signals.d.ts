import { type computed as bareComputed, effect as bareEffect, Computed, Signal } from "@preact/signals-core";
/** The signal that holds one of the simulator's values. */
export declare class SimSignal<T> extends Signal<T | undefined> {
    get value(): T | undefined;
    set value(value: T | undefined);
}
/** The signal of a standard name. It is noted under that name, and not under those that it is worked out from. */
export declare class NamedComputed<T> extends Computed<T | undefined> {
    get value(): T | undefined;
}
/** A signal that is worked out from others. `compute` must change nothing, since the dashboard may run it again. */
export declare const computed: typeof bareComputed;
/** As `SimView.valuesBehind`. A computed signal gives a cached result, so its function is run too, once. */
export declare function valuesBehind(read: () => unknown): string[];
/**
 * Runs a function now, and again whenever a signal that it read changes. Gives the function that stops it.
 * What a later run throws is reported once. Left alone, it would land on whoever set the signal, and end their link.
 */
export declare const effect: typeof bareEffect;
