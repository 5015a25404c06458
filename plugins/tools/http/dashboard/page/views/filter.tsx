import type { VNode } from "preact";
import { change, store } from "../store.ts";

/** Whether a row has every word of the filter. A word after "-" must be missing. */
export function passes(...texts: readonly (string | undefined)[]): boolean {
  const row = texts.join(" ").toLowerCase();
  const words = store.filter.toLowerCase().split(/\s+/);
  return words.every((word) => (/^-./.test(word) ? !row.includes(word.slice(1)) : row.includes(word)));
}

export function Filter(): VNode {
  const placeholder = "Filter by any word; -word hides";
  return (
    <input
      type="search"
      aria-label="Filter"
      placeholder={placeholder}
      value={store.filter}
      onInput={(event) => change({ filter: event.currentTarget.value })}
    />
  );
}
