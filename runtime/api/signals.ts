// The signals library as plugins get it: reads can be noted on request, and an effect's error is contained.
import {
  type computed as bareComputed,
  effect as bareEffect,
  Computed,
  type ReadonlySignal,
  Signal,
  untracked,
} from "@preact/signals-core";

/** What has been read so far. It is set only while `valuesBehind` runs. */
let reads: { readonly names: Set<string>; readonly functions: Set<() => unknown> } | undefined;

// The library's own accessors. Calling them through `super` makes each value about 15 % dearer in Bun.
type Accessors = { get(): unknown; set(value: unknown): void };
const { get: getSignal, set: setSignal } = Object.getOwnPropertyDescriptor(Signal.prototype, "value") as Accessors;
const { get: getComputed } = Object.getOwnPropertyDescriptor(Computed.prototype, "value") as Accessors;

/** What `watch` tells of each new value. It is an object and no function, which saves a fetch from memory. */
export interface Watcher {
  changed(value: unknown): void;
}

/** Holds one of the simulator's values. A change that only watchers follow touches nothing else. */
export class Held<T> {
  readonly signal: SimSignal<T>;
  #current: T | undefined;
  /** If nothing has read the signal since the last change, all that depends on it knows already that it is out of date. */
  #wasRead = false;
  /** Most values have one watcher, which is reached sooner outside a list. */
  #first: Watcher | undefined;
  #others: Set<Watcher> | undefined;

  constructor(name: string) {
    this.signal = new SimSignal(this, name);
  }

  read(): T | undefined {
    this.#wasRead = true;
    return this.#current;
  }

  set(value: T | undefined): void {
    if (value === this.#current) return;
    this.#current = value;
    this.#first?.changed(value);
    if (this.#others) for (const watcher of this.#others) watcher.changed(value);
    if (!this.#wasRead) return;
    this.#wasRead = false;
    this.signal.announce();
  }

  watch(watcher: Watcher): () => void {
    if (this.#first === undefined) this.#first = watcher;
    else this.#others = (this.#others ?? new Set<Watcher>()).add(watcher);
    watcher.changed(this.#current);
    return () => {
      if (this.#first === watcher) this.#first = undefined;
      else this.#others?.delete(watcher);
    };
  }
}

/** The signal of one of the simulator's values. The library's own value only counts the changes that it was told of. */
export class SimSignal<T> extends Signal<T | undefined> {
  #changes = 0;

  constructor(
    readonly held: Held<T>,
    name: string,
  ) {
    super(undefined, { name });
  }

  override get value(): T | undefined {
    reads?.names.add(String(this.name));
    getSignal.call(this);
    return this.held.read();
  }

  announce(): void {
    setSignal.call(this, ++this.#changes);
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

/**
 * Tells a watcher a signal's value now, and at each change. Gives the function that stops it. For one of the simulator's own
 * values that is much cheaper than an effect, but does not wait for the end of a batch. A watcher must not throw.
 */
export function watch(signal: ReadonlySignal<unknown>, watcher: Watcher): () => void {
  return signal instanceof SimSignal ? signal.held.watch(watcher) : effect(() => watcher.changed(signal.value));
}
