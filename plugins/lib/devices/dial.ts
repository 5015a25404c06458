import { computed, type Log, type ReadonlySignal, type Signal, signal, v } from "cockpit";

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

function interpolate(line: readonly number[], x: number): number {
  let fromX = 0;
  let fromY = 0;
  for (let at = 0; at < line.length; at += 2) {
    const toX = line[at] ?? 0;
    const toY = line[at + 1] ?? 0;
    if (toX >= x) return at > 0 ? fromY + ((toY - fromY) * (x - fromX)) / (toX - fromX) : toY;
    fromX = toX;
    fromY = toY;
  }
  return fromY;
}

/** A scale. Beyond its ends, it stays at them. */
export interface Dial {
  /** Undefined for what is not a number. */
  position(value: unknown): number | undefined;
  /** `position` as things stand, for the first stage of a `twoStage`. */
  prepare(): (value: unknown) => number | undefined;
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
  function along(numbers: readonly number[], value: unknown): number | undefined {
    const number = Number(value);
    if (!Number.isFinite(number)) return undefined;
    if (guessed && (number > 2 * usual[1] || number < usual[0] - usual[1] / 2) && !natural?.peek()) {
      guessed = false;
      log.warn(
        `it was given ${Number(number.toPrecision(4))}, and its scale ends at ${usual[number > usual[1] ? 1 : 0]}. Give it a "range" or a "calibration"`,
      );
    }
    return interpolate(numbers, number);
  }
  return {
    travel,
    unit,
    held,
    position: (value) => held.value ?? along(line.value, value),
    prepare() {
      const [position, numbers] = [held.value, line.value];
      return (value) => position ?? along(numbers, value);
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
