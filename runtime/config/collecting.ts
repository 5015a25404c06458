import { edenGC } from "bun:jsc";

const BETWEEN_COLLECTIONS = 1000;

/**
 * Gives a list's entries, and collects the young garbage after every thousand. What a large cockpit keeps then fills
 * the gaps between what it kept before. Otherwise those gaps stay, and are a quarter of its memory.
 */
export function* collecting<T>(entries: Iterable<T>): Generator<T> {
  let count = 0;
  for (const entry of entries) {
    yield entry;
    if (++count % BETWEEN_COLLECTIONS === 0) edenGC();
  }
}
