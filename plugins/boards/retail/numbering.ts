// Short ways to write a run of pins. Names have spaces between them.

/** Buttons in order, from this number on. */
export const from = (first: number, names: string): Record<string, number> =>
  Object.fromEntries(names.split(" ").map((name, index) => [name, first + index]));

/** Switches in order, each with a button for on and the next for off. */
export const pairsFrom = (first: number, names: string): Record<string, [number, number]> =>
  Object.fromEntries(names.split(" ").map((name, index) => [name, [first + 2 * index, first + 2 * index + 1]]));

/** Lamps in order, from bit 0 of this byte on. */
export const bitsFrom = (byte: number, names: string): Record<string, [number, number]> =>
  Object.fromEntries(names.split(" ").map((name, index) => [name, [byte + (index >> 3), 1 << (index & 7)]]));

/** The bytes of digits that stand in a row. */
export const bytesFrom = (first: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => first + index);
