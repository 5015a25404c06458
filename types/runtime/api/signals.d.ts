import { type computed as bareComputed, effect as bareEffect, Computed, type ReadonlySignal, Signal } from "@preact/signals-core";
/** What `watch` tells of each new value. It is an object and no function, which saves a fetch from memory. */
export interface Watcher {
    changed(value: unknown): void;
}
/** Holds one of the simulator's values. A change that only watchers follow touches nothing else. */
export declare class Held<T> {
    #private;
    readonly signal: SimSignal<T>;
    constructor(name: string);
    read(): T | undefined;
    set(value: T | undefined): void;
    watch(watcher: Watcher): () => void;
}
/** The signal of one of the simulator's values. The library's own value only counts the changes that it was told of. */
export declare class SimSignal<T> extends Signal<T | undefined> {
    #private;
    readonly held: Held<T>;
    constructor(held: Held<T>, name: string);
    get value(): T | undefined;
    announce(): void;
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
/**
 * Tells a watcher a signal's value now, and at each change. Gives the function that stops it. For one of the simulator's own
 * values that is much cheaper than an effect, but does not wait for the end of a batch. A watcher must not throw.
 */
export declare function watch(signal: ReadonlySignal<unknown>, watcher: Watcher): () => void;
