// Between a simulator's value and a pin stand power, a lamp test, a scale, a trim and a reload's forwarding. They seldom
// change. A `computed` for each would visit dozens of objects for every value, and fetching those from memory is the cost.
import { computed, effect, type ReadonlySignal, untracked, type Watcher, watch } from "cockpit";

/** How an output's value is worked out, as things stand: one signal, through one function that reads no others. */
export interface Route<T> {
  readonly input: ReadonlySignal<unknown>;
  convert(value: unknown): T;
}

type Routed<T> = ReadonlySignal<T> & { route?(): Route<T> };

/** A computed signal that a `Follower` can follow cheaply. `route` reads the signals that seldom change. */
export function routed<T>(route: () => Route<T>): ReadonlySignal<T> {
  const result = computed(() => {
    const current = route();
    return current.convert(current.input.value);
  });
  return Object.assign(result, { route });
}

const unchanged = <T>(value: unknown): T => value as T;

export const routeOf = <T>(signal: Routed<T>): Route<T> => signal.route?.() ?? { input: signal, convert: unchanged };

/**
 * Follows an output's signal, for a board. While a batch of changes is under way `show` may get a value that the batch
 * then replaces, so it must only note the value, to be sent later.
 */
export abstract class Follower<T> implements Watcher {
  #route: Route<T> | undefined;

  /** Gets the signal's value at the start and after each change. It may be the same as before. */
  abstract show(value: T): void;

  changed(value: unknown): void {
    if (this.#route) this.show(this.#route.convert(value));
  }

  /** Gives the function that stops it. */
  follow(signal: ReadonlySignal<T>): () => void {
    return effect(() => {
      const route = routeOf(signal);
      this.#route = route;
      return untracked(() => watch(route.input, this));
    });
  }
}
