// The signals library as plugins get it: reads can be noted on request, and an effect's error is contained.
import { type computed as bareComputed, effect as bareEffect, Computed, Signal, untracked } from "@preact/signals-core";

/** What has been read so far. It is set only while `valuesBehind` runs. */
let reads: { readonly names: Set<string>; readonly functions: Set<() => unknown> } | undefined;

// The library's own accessors. Calling them through `super` makes each value about 15 % dearer in Bun.
type Accessors = { get(): unknown; set(value: unknown): void };
const { get: getSignal, set: setSignal } = Object.getOwnPropertyDescriptor(Signal.prototype, "value") as Accessors;
const { get: getComputed } = Object.getOwnPropertyDescriptor(Computed.prototype, "value") as Accessors;

/** The signal that holds one of the simulator's values. */
export class SimSignal<T> extends Signal<T | undefined> {
  override get value(): T | undefined {
    reads?.names.add(String(this.name));
    return getSignal.call(this) as T | undefined;
  }
  override set value(value: T | undefined) {
    setSignal.call(this, value);
  }
}

/** The signal of a standard name. It is noted under that name, and not under those that it is worked out from. */
export class NamedComputed<T> extends Computed<T | undefined> {
  override get value(): T | undefined {
    if (reads === undefined) return getComputed.call(this) as T | undefined;
    const outer = reads;
    outer.names.add(String(this.name));
    reads = undefined;
    try {
      return getComputed.call(this) as T | undefined;
    } finally {
      reads = outer;
    }
  }
}

class NotedComputed<T> extends Computed<T> {
  readonly #compute: () => T;
  constructor(...[compute, options]: Parameters<typeof bareComputed<T>>) {
    super(compute, options);
    this.#compute = compute;
  }
  override get value(): T {
    reads?.functions.add(this.#compute);
    return getComputed.call(this) as T;
  }
}

/** A signal that is worked out from others. `compute` must change nothing, since the dashboard may run it again. */
export const computed: typeof bareComputed = (compute, options) => new NotedComputed(compute, options);

/** As `SimView.valuesBehind`. A computed signal gives a cached result, so its function is run too, once. */
export function valuesBehind(read: () => unknown): string[] {
  const [names, functions] = [new Set<string>(), new Set([read])];
  reads = { names, functions };
  for (const run of functions) {
    try {
      untracked(run);
    } catch {
      // It met an unknown value, whose name has been noted all the same.
    }
  }
  reads = undefined;
  return [...names];
}

/**
 * Runs a function now, and again whenever a signal that it read changes. Gives the function that stops it.
 * What a later run throws is reported once. Left alone, it would land on whoever set the signal, and end their link.
 */
export const effect: typeof bareEffect = (run, options) => {
  let [first, reported] = [true, false];
  return bareEffect(function () {
    try {
      return run.call(this);
    } catch (error) {
      if (first) throw error;
      if (!reported) reportError(error);
      reported = true;
      return undefined;
    } finally {
      first = false;
    }
  }, options);
};
