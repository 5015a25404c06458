import type { NameEntry } from "./sim.js";
/** Whether a text has each of some words in it, whole or as a part of one, as "A320neo" has "a320". */
export declare function hasWords(text: string, words: string): boolean;
/** Those that have every word, the nearest first: whole words before beginnings of words, and the name's before the description's. */
export declare function search<Entry extends NameEntry>(text: string, entries: readonly Entry[]): Entry[];
/** The question to ask of a name that is not in the list, if any is near it in spelling or in its words. */
export declare function suggest(text: string, entries: readonly NameEntry[]): string | undefined;
