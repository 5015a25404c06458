import { edenGC } from "bun:jsc";

/**
 * Gives a list's entries, and collects the young garbage after `every` so many. What a large cockpit keeps then fills
 * the gaps between what it kept before. Otherwise those gaps stay, and are a quarter of its memory.
 */
export function* collecting<T>(entries: Iterable<T>, every = 1000): Generator<T> {
  let count = 0;
  for (const entry of entries) {
    yield entry;
    if (++count % every === 0) edenGC();
  }
}
