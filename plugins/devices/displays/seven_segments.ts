const POINT = 0x80;

/** Each character's segments, A at the top and clockwise to F, with G across the middle. */
const SHAPES = {
  " ": "",
  "0": "abcdef",
  "1": "bc",
  "2": "abdeg",
  "3": "abcdg",
  "4": "bcfg",
  "5": "acdfg",
  "6": "acdefg",
  "7": "abc",
  "8": "abcdefg",
  "9": "abcdfg",
  "-": "g",
  "–": "g",
  "—": "g",
  "−": "g",
  // No segment stands in the middle, so the upright is at the right.
  "+": "bcg",
  _: "d",
  "=": "dg",
  "°": "abfg",
  A: "abcefg",
  B: "cdefg",
  C: "adef",
  D: "bcdeg",
  E: "adefg",
  F: "aefg",
  G: "acdef",
  H: "bcefg",
  I: "ef",
  J: "bcde",
  K: "acefg",
  L: "def",
  M: "aceg",
  N: "ceg",
  O: "cdeg",
  P: "abefg",
  Q: "abcfg",
  R: "eg",
  S: "acdfg",
  T: "defg",
  U: "bcdef",
  V: "cde",
  W: "bdfg",
  X: "bcefg",
  Y: "bcdfg",
  Z: "abdeg",
};

const FONT = new Map(
  Object.entries(SHAPES).map(([character, shape]) => [
    character,
    [...shape].reduce((bits, segment) => bits | (0x40 >> "abcdefg".indexOf(segment)), 0),
  ]),
);

/** What goes on each digit. A point joins the digit before it. */
export const toCells = (text: string): string[] => text.toUpperCase().match(/[^.]\.?|\./gu) ?? [];

/** A pattern for each digit. A character with no shape is blank. */
export function toSegments(cells: readonly string[]): number[] {
  return cells.map((cell) => (FONT.get(cell[0] ?? "") ?? 0) | (cell.endsWith(".") ? POINT : 0));
}

/** What a person would read. */
export function fromSegments(patterns: readonly number[]): string {
  const character = (bits: number): string => [...FONT].find(([, shape]) => shape === bits)?.[0] ?? "?";
  return patterns.map((pattern) => character(pattern & ~POINT) + (pattern & POINT ? "." : "")).join("");
}
