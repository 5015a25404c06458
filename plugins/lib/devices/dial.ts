import { computed, type Log, type ReadonlySignal, type Signal, signal, v } from "cockpit";
import type { Route } from "cockpit/lib/parts";
import { type Adjustment, interpolate, Scale } from "./scale.ts";

type Point = readonly [number, number];

const TWO_NUMBERS = "it takes two numbers in square brackets, such as [0, 1.5]. Decimals have a point, not a comma";

/** An option that is two different numbers. */
export const pair: v.GenericSchema<Point> = v.pipe(
  v.strictTuple([v.pipe(v.number(), v.finite()), v.pipe(v.number(), v.finite())], TWO_NUMBERS),
  v.check(([from, to]) => from !== to, "its two numbers must differ"),
);

const table = v.pipe(
  v.array(
    v.strictTuple(
      [v.pipe(v.number(), v.finite()), v.pipe(v.number(), v.finite())],
      `each point is [value, position]: ${TWO_NUMBERS}`,
    ),
  ),
  v.minLength(2, "it takes two points or more, such as [[0, 0], [50, 120], [100, 180]]"),
  v.check(
    (points) => new Set(points.map(([value]) => value)).size === points.length,
    "a value stands in it twice. Remove one",
  ),
);

/** The options that turn a value into a position. */
export const dialOptions = {
  /** The values at the two ends of the travel. Left out, they are those of what it shows, or else 0 and 1. */
  range: v.optional(pair),
  /** Points of [value, position], joined by straight lines. It replaces `range`. */
  calibration: v.optional(table),
};

/** A line is its points' numbers in one list, from the lowest value. That is quicker to walk than pairs. */
const lineThrough = (points: readonly Point[]): number[] => points.toSorted((a, b) => a[0] - b[0]).flat();

const lineOver = ([from, to]: Point, travel: Point): number[] =>
  lineThrough([
    [from, travel[0]],
    [to, travel[1]],
  ]);

const pointsOf = (line: readonly number[]): Point[] =>
  Array.from({ length: line.length / 2 }, (_, index) => [line[2 * index] ?? 0, line[2 * index + 1] ?? 0]);

/** A scale. Beyond its ends, it stays at them. */
export interface Dial {
  /** Undefined for what is not a number. */
  position(value: unknown): number | undefined;
  /** The way from a signal to its position, as things stand. */
  route(input: ReadonlySignal<unknown>, adjustment?: Adjustment): Route<number | undefined>;
  /** The value that a position reads as. */
  reading(position: number | undefined): number | undefined;
  /** The position of its lowest value. */
  readonly rest: number;
  /** Its lowest and highest values. */
  ends(): Point;
  /** Pairs of a value and its position, from the lowest value. */
  points(): readonly Point[];
  readonly travel: Point;
  readonly unit: string;
  /** Set it to hold the needle at a position, whatever the value. */
  readonly held: Signal<number | undefined>;
}

interface DialContext {
  /** The unit of its positions. */
  readonly unit: string;
  /** If the options give no range, it is `natural` while that is known, and otherwise `usual`. */
  readonly natural?: ReadonlySignal<Point | undefined>;
  readonly usual?: Point;
  readonly log: Log;
}

/** Makes a scale whose positions lie within `travel`. Throws if the calibration goes outside. */
export function createDial(
  { range, calibration }: { range?: Point | undefined; calibration?: readonly Point[] | undefined },
  travel: Point,
  { unit, natural, usual = [0, 1], log }: DialContext,
): Dial {
  const outside = calibration?.find(([, position]) => position < travel[0] || position > travel[1]);
  if (outside)
    throw new Error(
      `the calibration's point [${outside.join(", ")}] is outside ${travel[0]} to ${travel[1]} ${unit}. Each point is [value, ${unit}]`,
    );
  if (calibration && new Set(calibration.map(([, position]) => position)).size === 1)
    log.warn(`every point of its calibration is at one position, so it never moves. Each point is [value, ${unit}]`);
  const fixed = calibration ? lineThrough(calibration) : range && lineOver(range, travel);
  const line = fixed ? { value: fixed } : computed(() => lineOver(natural?.value ?? usual, travel));
  const held = signal<number | undefined>(undefined);
  let guessed = !fixed;
  function doubt(number: number): void {
    if (!guessed || natural?.peek() || (number <= 2 * usual[1] && number >= usual[0] - usual[1] / 2)) return;
    guessed = false;
    log.warn(
      `it was given ${Number(number.toPrecision(4))}, and its scale ends at ${usual[number > usual[1] ? 1 : 0]}. Give it a "range" or a "calibration"`,
    );
  }
  function route(input: ReadonlySignal<unknown>, adjustment: Adjustment = {}): Route<number | undefined> {
    const position = held.value;
    // A calibration holds the needle to find positions for the rig, which must be true with no trim.
    if (position !== undefined) return { input, convert: () => position / (adjustment.divisor ?? 1) };
    return new Scale(input, line.value, { travel, ...adjustment }, guessed && !natural?.value ? doubt : undefined);
  }
  return {
    travel,
    unit,
    held,
    route,
    position(value) {
      const number = Number(value);
      if (held.value !== undefined || !Number.isFinite(number)) return held.value;
      doubt(number);
      return interpolate(line.value, number);
    },
    points: () => pointsOf(line.value),
    reading(position) {
      if (position === undefined) return undefined;
      const inverse = lineThrough(pointsOf(line.value).map(([value, position]) => [position, value]));
      return Number(interpolate(inverse, position).toPrecision(6));
    },
    rest: line.value[1] ?? travel[0],
    ends: () => [line.value[0] ?? 0, line.value.at(-2) ?? 1],
  };
}
