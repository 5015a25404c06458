import { between, type DeviceContext, type ReadonlySignal, signal, v, wholeBetween } from "cockpit";
import { analog, FULL_SCALE, type Pin, pin } from "cockpit/lib/parts";

/** A level counts after this many readings in a row, so that one that is only passed through is ignored. */
const STEADY_READINGS = 3;
/** A reading farther than this share of the gap from a level is between levels. */
const TOLERANCE = 0.35;

/** The options of contacts that tap a chain of resistors. */
export const LADDER_OPTIONS = {
  pin,
  count: wholeBetween(2, 16),
  /** The reading of each, from 0 to 1023, if the resistors are not all alike. */
  levels: v.optional(v.array(between(0, FULL_SCALE))),
};

/** Reads which of some levels an analog pin is at. */
export function ladder(
  context: DeviceContext,
  pin: Pin,
  levels: readonly number[],
): { level: ReadonlySignal<number | undefined>; move(level: number): void } {
  const gaps = levels.map((level, index) =>
    Math.min(...levels.map((other, at) => (at === index ? Infinity : Math.abs(other - level)))),
  );
  if (Math.min(...gaps) < 24)
    throw new Error("two of its levels are too close to tell apart. Keep them 24 or more from one another");
  const part = context.attach(
    analog({ option: "pin", pin }, { band: 4, samples: 4 * STEADY_READINGS, discrete: true, startsAt: 0 }),
  );
  const level = signal<number | undefined>(undefined);
  let [candidate, readings] = [-1, 0];

  context.effect(() => {
    const reading = part.reading.value;
    const at = reading
      ? levels.findIndex((counts, index) => Math.abs(reading.counts - counts) <= TOLERANCE * (gaps[index] ?? 0))
      : -1;
    [candidate, readings] = [at, at === candidate ? readings + 1 : 1];
    if (reading === undefined) level.value = undefined;
    else if (at >= 0 && (readings >= STEADY_READINGS || level.peek() === undefined)) level.value = at;
  });
  return {
    level,
    move(to) {
      part.twin.value = Math.round(levels[to] ?? 0);
    },
  };
}

/** The given levels, or else `count` of them from 0 up, in equal steps of the scale. */
export function levelsOf({ count, levels }: { count: number; levels?: number[] | undefined }, steps: number): number[] {
  if (levels && levels.length !== count)
    throw new Error(`"count" is ${count}, and "levels" has ${levels.length}. Give one for each`);
  return levels ?? Array.from({ length: count }, (_, index) => (index * FULL_SCALE) / steps);
}
