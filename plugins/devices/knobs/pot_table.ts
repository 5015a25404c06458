// A pot's `calibration`: the reading at each of its detents.
import { between, type Range, v } from "cockpit";
import { FULL_SCALE } from "cockpit/lib/parts";

/** Points of [value, reading], from the lowest reading. */
export type Table = readonly Range[];

const goesOneWay = (table: Table): boolean =>
  new Set(table.slice(1).flatMap(([value], at) => Math.sign(value - (table[at]?.[0] ?? 0)) || [])).size === 1;

export const table: v.GenericSchema<Table> = v.pipe(
  v.array(
    v.strictTuple(
      [v.pipe(v.number(), v.finite()), between(0, FULL_SCALE)],
      "each point is [value, reading], such as [0, 315]",
    ),
    "it takes points of [value, reading], such as [[-1, 40], [0, 315], [1, 990]]",
  ),
  v.minLength(2, "it takes two points or more, such as [[-1, 40], [0, 315], [1, 990]]"),
  v.transform((points): Table => points.toSorted((a, b) => a[1] - b[1])),
  v.check(
    (points) => new Set(points.map(([, reading]) => reading)).size === points.length,
    "a reading stands in it twice. Each point is [value, reading]",
  ),
  v.check(goesOneWay, "as the readings rise, the values must either rise or fall. Each point is [value, reading]"),
);

/** The range that a table needs, or undefined if the usual 0 to 1 holds it. */
export function rangeOf(table: Table): Range | undefined {
  const values = table.map(([value]) => value);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return low >= 0 && high <= 1 ? undefined : [low, high];
}

/** The value at a reading. Within `margin` of a point it is exactly that point's, so that a detent holds in spite of noise. */
export function lookUp(table: Table, counts: number, margin: number): number {
  const next = table.findIndex(([, reading]) => reading >= counts);
  const [before = [0, 0], after = before] = next < 0 ? [table.at(-1)] : [table[Math.max(0, next - 1)], table[next]];
  const [passed, left] = [counts - before[1], after[1] - counts];
  if (Math.min(passed, left) <= margin) return (passed < left ? before : after)[0];
  return before[0] + ((after[0] - before[0]) * passed) / (passed + left);
}
