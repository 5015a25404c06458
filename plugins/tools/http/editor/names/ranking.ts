// The order of the standard names that a search finds. Enter takes the first, so it should be the likeliest.
import type { StandardEntry } from "cockpit";
import type { Chosen, Target } from "./filling.ts";

const GAUGES = ["servo", "stepper", "meter", "tachometer"];

const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];

/** False if a word is only in its folder or in brackets, as "gear" is for the tailhook. Two letters are a whole word, such as AP. */
function isAbout(name: string, { description }: StandardEntry, terms: readonly string[]): boolean {
  const words = wordsOf(`${name.split("/").at(-1)} ${description.replaceAll(/\(.*?\)/g, "")}`);
  const isIn = (word: string, term: string): boolean =>
    word === term || `${word}s` === term || (term.length > 2 && word.startsWith(term));
  return terms.every((term) => words.some((word) => isIn(word, term)));
}

/** 0 for what such a device is usually bound to, and more for what it seldom is. */
function misfit(name: string, { type, use, positions: legends }: StandardEntry, { kind, positions }: Target): number {
  const isOnOff = type === "boolean";
  if (kind === "lamp") return isOnOff ? Number(use !== "read") : 2;
  if (kind === "toggle") return Number(!isOnOff);
  if (kind === "button") return Number(type === "number");
  if (kind === "encoder" && use === "press") return Number(!/\b(up|down)$/.test(name));
  if (GAUGES.includes(kind)) return isOnOff ? 2 : Number(use !== "read");
  if (positions !== undefined || kind === "selector") return legends ? 0 : 1 + Number(isOnOff);
  return Number(isOnOff && kind !== "");
}

/** Equals stay in the order that they came in. */
export function ranked<Entry extends Chosen>(found: readonly Entry[], words: string, target: Target): Entry[] {
  const terms = wordsOf(words);
  const rank = ({ name, standard }: Chosen): number =>
    standard ? (isAbout(name, standard, terms) ? 0 : 10) + misfit(name, standard, target) : 0;
  return found.toSorted((a, b) => rank(a) - rank(b));
}
