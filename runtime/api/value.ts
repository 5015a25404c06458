import { type ReadonlySignal, signal } from "@preact/signals-core";
import type { Slot } from "./device.ts";
import { computed, NamedComputed, SimSignal } from "./signals.ts";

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

const UNKNOWN = new Error(
  "a value was read before the simulator sent it. Read it inside a function, as in lamp.shows(() => speed.value > 100)",
);

/** Runs a function, and gives undefined if it meets an unknown value. */
export function unlessUnknown<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch (error) {
    if (error === UNKNOWN) return undefined;
    throw error;
  }
}

/** A value worked out from other values or signals. It is unknown when `compute` gives undefined. */
export function derive<T>(compute: () => T | undefined): Value<T> {
  return asValue(computed(() => unlessUnknown(compute)));
}

/** A class, since thousands of objects that each have their own getters are large, and slow to read. */
class SignalValue<T> implements Value<T> {
  readonly #signal: ReadonlySignal<T | undefined>;

  constructor(signal: ReadonlySignal<T | undefined>) {
    this.#signal = signal;
  }

  [Symbol.toPrimitive](): never {
    throw new Error("a value was used as a number. Put .value after it, as in () => speed.value > 100");
  }

  get value(): T {
    const now = this.#signal.value;
    if (now === undefined) throw UNKNOWN;
    return now;
  }

  get known(): boolean {
    return this.#signal.value !== undefined;
  }
}

/** A signal as a value, which is unknown while the signal is undefined. */
export const asValue = <T>(signal: ReadonlySignal<T | undefined>): Value<T> => new SignalValue(signal);

/** One of the simulator's values, whose signal a slot may follow directly. */
export class SimValue<T> extends SignalValue<T> {
  readonly #range: () => Range | undefined;

  constructor(
    readonly simSignal: ReadonlySignal<T | undefined>,
    range: () => Range | undefined,
  ) {
    super(simSignal);
    this.#range = range;
  }

  get range(): Range | undefined {
    return this.#range();
  }
}

/** Profiles may write their own, so it is told by its shape. */
export const isValue = (given: unknown): given is Value<unknown> =>
  typeof given === "object" && given !== null && "known" in given;

/** The functions that have been bound to a slot. Unlike actions, they are safe to run at any time. */
export const sourceFunctions = new WeakSet<object>();

function readSource<T>(source: Source<T> | undefined): T | undefined {
  if (typeof source !== "function") return source?.value;
  const result = source();
  // A function that gives a value, and not its number, means the same.
  return isValue(result) ? (result.value as T) : result;
}

/** Makes a slot. `guarded` runs the binding's code, and gives undefined if that throws. */
export function createSlot<T>(guarded: (run: () => T | undefined) => T | undefined): Slot<T> {
  const bound = signal<Source<T> | undefined>(undefined);
  const current = computed(() => guarded(() => readSource(bound.value)));
  return {
    current,
    direct() {
      // A simulator's value runs no code of the binding's, so its signal needs no guard.
      const { simSignal } = Object(bound.value);
      return simSignal instanceof SimSignal || simSignal instanceof NamedComputed ? simSignal : current;
    },
    bind(source) {
      if (typeof source === "function") sourceFunctions.add(source);
      else if (source !== undefined && !("value" in Object(source)))
        throw new Error(`${JSON.stringify(source)} never changes. Give a value, such as sim.value(…), or a function`);
      bound.value = source;
    },
  };
}
