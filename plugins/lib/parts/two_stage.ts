// Between a simulator's value and a pin stand power, a lamp test, a scale, a trim and a reload's forwarding. They seldom
// change, and a `computed` for each would look at all of them again for every value.
import { computed, type ReadonlySignal } from "cockpit";

type Reader<T> = () => T;

/**
 * A computed signal that a board can follow more cheaply. `prepare` reads the signals that seldom change, and gives
 * the function that works out the value from those that often do.
 */
export function twoStage<T>(prepare: () => Reader<T>): ReadonlySignal<T> {
  return Object.assign(
    computed(() => prepare()()),
    { prepare },
  );
}

/** The function that reads a signal as things stand. Call it in a `prepare`. */
export function readerOf<T>(signal: ReadonlySignal<T> & { prepare?(): Reader<T> }): Reader<T> {
  return signal.prepare ? signal.prepare() : () => signal.value;
}

/** For a board: a function that gives `signal.value`, and runs the first stage again only when that has changed. */
export function quickReader<T>(signal: ReadonlySignal<T>): Reader<T> {
  const prepared = computed(() => readerOf(signal));
  return () => prepared.value();
}
