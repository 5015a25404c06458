import { type ReadonlySignal, type Watcher } from "cockpit";
/** How an output's value is worked out, as things stand: one signal, through one function that reads no others. */
export interface Route<T> {
    readonly input: ReadonlySignal<unknown>;
    convert(value: unknown): T;
}
type Routed<T> = ReadonlySignal<T> & {
    route?(): Route<T>;
};
/** A computed signal that a `Follower` can follow cheaply. `route` reads the signals that seldom change. */
export declare function routed<T>(route: () => Route<T>): ReadonlySignal<T>;
export declare const routeOf: <T>(signal: Routed<T>) => Route<T>;
/**
 * Follows an output's signal, for a board. While a batch of changes is under way `show` may get a value that the batch
 * then replaces, so it must only note the value, to be sent later.
 */
export declare abstract class Follower<T> implements Watcher {
    #private;
    /** Gets the signal's value at the start and after each change. It may be the same as before. */
    abstract show(value: T): void;
    changed(value: unknown): void;
    /** Gives the function that stops it. */
    follow(signal: ReadonlySignal<T>): () => void;
}
export {};
