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

/** `line` is the points' numbers in one list, which is quicker to walk. */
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
  const points = computed(() => {
    const [from, to] = range ?? natural?.value ?? usual;
    const given: readonly Point[] = calibration ?? [
      [from, travel[0]],
      [to, travel[1]],
    ];
    return given.toSorted((a, b) => a[0] - b[0]);
  });
  const inverse = computed(() =>
    points.value
      .map(([value, position]): Point => [position, value])
      .sort((a, b) => a[0] - b[0])
      .flat(),
  );
  let guessed = !range && !calibration;
  const held = signal<number | undefined>(undefined);
  const heldOrLine = computed(() => held.value ?? points.value.flat());
  function position(value: unknown): number | undefined {
    const line = heldOrLine.value;
    if (typeof line === "number") return line;
    const number = Number(value);
    if (!Number.isFinite(number)) return undefined;
    if (guessed && !natural?.value && (number > 2 * usual[1] || number < usual[0] - usual[1] / 2)) {
      guessed = false;
      log.warn(
        `it was given ${Number(number.toPrecision(4))}, and its scale ends at ${usual[number > usual[1] ? 1 : 0]}. Give it a "range" or a "calibration"`,
      );
    }
    return interpolate(line, number);
  }
  return {
    ...{ position, travel, unit, held },
    points: () => points.value,
    reading: (position) =>
      position === undefined ? undefined : Number(interpolate(inverse.value, position).toPrecision(6)),
    rest: points.value[0]?.[1] ?? travel[0],
    ends: () => [points.value[0]?.[0] ?? 0, points.value.at(-1)?.[0] ?? 1],
  };
}
