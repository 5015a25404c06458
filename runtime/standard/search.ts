// Finding a name by the words that a builder knows for it.
import { didYouMean } from "../api/errors.ts";
import type { NameEntry } from "../api/sim.ts";

const MOST_SUGGESTED = 3;

/** "lights/navLights" gives lights, nav and lights; "com1" gives com and 1. */
const wordsOf = (text: string): string[] =>
  text
    .replaceAll(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .match(/\p{L}+|\d+/gu) ?? [];

/** Those that have every word, the nearest first. A word may be cut short, or have an s too many. */
export function search<Entry extends NameEntry>(text: string, entries: readonly Entry[]): Entry[] {
  const terms = wordsOf(text.slice(0, 200)).map((word) => word.replace(/(?<=\w{3})s$/, ""));
  if (terms.length === 0) return [];
  const scored = entries.flatMap((entry) => {
    const [inName, inDescription] = [wordsOf(entry.name), wordsOf(entry.description)];
    const has = (words: readonly string[], term: string): boolean => words.some((word) => word.startsWith(term));
    const named = terms.filter((term) => has(inName, term)).length;
    if (!terms.every((term) => has(inName, term) || has(inDescription, term))) return [];
    return { entry, score: 10 * named - inName.length };
  });
  return scored.sort((a, b) => b.score - a.score).map(({ entry }) => entry);
}

/** The question to ask of a name that is not in the list, if any is near it in spelling or in its words. */
export function suggest(text: string, entries: readonly NameEntry[]): string | undefined {
  const names = entries.map(({ name }) => name);
  const [spelt] = /^Did.*/.exec(didYouMean(text, names)) ?? [];
  if (spelt && text.includes("/")) return spelt;
  const found = /\p{L}{3}/u.test(text) ? search(text, entries).slice(0, MOST_SUGGESTED) : [];
  return found.length > 0 ? `Did you mean ${found.map(({ name }) => `"${name}"`).join(" or ")}?` : spelt;
}
