// A display module is sent characters, and has its own shapes for them.

const pattern = (shape: string): number =>
  [...shape].reduce((bits, segment) => bits | (0x40 >> "abcdefg".indexOf(segment)), 0);

/** The firmware's shapes for the characters that are sent, with A at the top and clockwise to F, and G across the middle. */
const SHAPES =
  "0:abcdef 1:bc 2:abdeg 3:abcdg 4:bcfg 5:acdfg 6:acdefg 7:abc 8:abcdefg 9:abcdfg -:g _:d =:dg A:abcefg b:cdefg C:adef d:bcdeg E:adefg F:aefg H:bcefg l:ef J:abcde L:def n:ceg o:cdeg P:abefg q:abcfg r:eg t:defg U:bcdef u:cde Y:bcfg";

export const PATTERNS: ReadonlyMap<string, number> = new Map(
  SHAPES.split(" ").map((entry) => [entry[0] ?? "", pattern(entry.slice(2))]),
);

/** The nearest that it has to our G, J, Y and degree sign. */
const NEAREST = { acdef: "6", bcde: "J", bcdfg: "Y", abfg: "o" };

const CHARACTERS = new Map([
  ...[...PATTERNS].toReversed().map(([character, bits]) => [bits, character] as const),
  ...Object.entries(NEAREST).map(([shape, character]) => [pattern(shape), character] as const),
]);

export const POINT = 0x80;

/** The character that shows a pattern, less its point. One that the firmware cannot show is blank. */
export const characterFor = (bits: number): string => CHARACTERS.get(bits & ~POINT) ?? " ";
