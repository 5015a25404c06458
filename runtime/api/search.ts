// Finding a name by the words that a builder knows for it.
import { didYouMean } from "./errors.ts";
import type { NameEntry } from "./sim.ts";

const MOST_SUGGESTED = 3;

/** "lights/navLights" gives lights, nav and lights; "com1" gives com and 1. They hold nothing that a pattern would take for its own. */
const wordsOf = (text: string): string[] =>
  text
    .replaceAll(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .match(/\p{L}+|\d+/gu) ?? [];

/** A word may have an s too many. */
const termsOf = (text: string): string[] => wordsOf(text.slice(0, 200)).map((word) => word.replace(/(?<=\w{3})s$/, ""));

/** Whether a text has each of some words in it, whole or as a part of one, as "A320neo" has "a320". */
export function hasWords(text: string, words: string): boolean {
  const lower = text.toLowerCase();
  return termsOf(words).every((term) => lower.includes(term));
}

/** Those that have every word, the nearest first: whole words before beginnings of words, and the name's before the description's. */
export function search<Entry extends NameEntry>(text: string, entries: readonly Entry[]): Entry[] {
  const terms = termsOf(text);
  const begins = terms.map((term) => new RegExp(`(?<![${/\d/.test(term) ? "\\d" : "\\p{L}"}])${term}`, "u"));
  const wholes = begins.map(({ source }) => new RegExp(`${source}s?(?![\\p{L}\\d])`, "u"));
  const scored: { entry: Entry; score: number }[] = [];
  for (const entry of terms.length > 0 ? entries : []) {
    const [name, description] = [entry.name.toLowerCase(), entry.description.toLowerCase()];
    if (!terms.every((term) => name.includes(term) || description.includes(term))) continue;
    let score = -name.length / 100;
    for (const word of begins) score += word.test(name) ? 10 : word.test(description) ? 5 : 0;
    for (const word of wholes) score += word.test(name) || word.test(description) ? 6 : 0;
    scored.push({ entry, score });
  }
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
