// What a pot's options make of its readings.
import { between, type Log, type Range, v, wholeBetween } from "cockpit";
import { pair } from "cockpit/lib/devices";
import { FULL_SCALE } from "cockpit/lib/parts";
import { endsOf, recentre, type Shape, shareOf, zeroOf } from "./pot_shape.ts";
import { lookUp, rangeOf, table } from "./pot_table.ts";

const counts = between(0, FULL_SCALE);

export const SCALE_OPTIONS = {
  /** Its values at the two ends. Left out, they are 0 and 1, and stand for the whole travel of what it sets. */
  range: v.optional(pair),
  /** The readings at its two stops. */
  travel: v.optional(v.strictTuple([counts, counts], "it takes two readings in square brackets, such as [120, 900]"), [
    0,
    FULL_SCALE,
  ]),
  invert: v.optional(v.boolean(), false),
  /** The reading at its centre. Its value there is 0 if its range spans zero, and else half way. */
  centre: v.optional(counts),
  /** Percent. */
  deadZone: v.optional(between(0, 50), 0),
  curve: v.optional(between(0.2, 5), 1),
  /** Points of [value, reading], joined by straight lines. It replaces `travel`, `invert`, `centre`, `deadZone` and `curve`. */
  calibration: v.optional(table),
  /** How many equally spaced values it snaps to, or the values themselves. */
  notches: v.optional(
    v.union(
      [wholeBetween(2, 1000), v.pipe(v.array(v.pipe(v.number(), v.finite())), v.minLength(2))],
      "it takes a number from 2 to 1000, or a list of values",
    ),
  ),
  /** A change of this many readings or fewer is noise. */
  hysteresis: v.optional(wholeBetween(0, 50), 4),
};

type ScaleOptions = v.InferOutput<v.ObjectSchema<typeof SCALE_OPTIONS, undefined>>;

/** A share runs from 0 at the first number of the range to 1 at the second. */
export interface Scale {
  readonly range: Range;
  /** The range, unless it is left to what the pot sets. */
  readonly givenRange: Range | undefined;
  /** The share at its centre, if it has one. */
  readonly middle: number | undefined;
  readonly notches: readonly number[] | undefined;
  shareOf(counts: number): number;
  /** The value at a share, in its own range or a simulator's. */
  valueAt(share: number, range?: Range): number;
  shareAt(value: number, range?: Range): number;
  /** The reading that gives a share. Of several, it is the middle one, or the stop itself. */
  countsFor(share: number): number;
}

function shapeOf(options: ScaleOptions, range: Range): Shape {
  const { centre, deadZone, curve } = options;
  const [first, last] = options.travel;
  const margin = 2 * options.hysteresis;
  const room = (reading: number): number => Math.min(reading - Math.min(first, last), Math.max(first, last) - reading);
  if (room(centre ?? (first + last) / 2) <= margin)
    throw new Error(
      'its "travel" is too short, or its "centre" is not well inside it. Both are readings from 0 to 1023',
    );
  const travel: Range = options.invert ? [last, first] : [first, last];
  const [low, high] = endsOf({ travel, margin });
  const zero = zeroOf(range);
  const even = zero === undefined ? undefined : low + zero * (high - low);
  return { travel, centre: centre ?? even, middle: zero ?? 0.5, deadZone, curve, margin };
}

/** The options that a `calibration` leaves with nothing to do. */
function replaced({ travel, invert, centre, deadZone, curve }: ScaleOptions): string[] {
  const given = {
    travel: travel[0] !== 0 || travel[1] !== FULL_SCALE,
    invert,
    centre: centre !== undefined,
    deadZone: deadZone !== 0,
    curve: curve !== 1,
  };
  return Object.entries(given).flatMap(([key, isGiven]) => (isGiven ? key : []));
}

/** Throws for options that do not fit together. */
export function createScale(options: ScaleOptions, log: Log): Scale {
  const { calibration, notches: given } = options;
  const givenRange = options.range ?? (calibration && rangeOf(calibration));
  const range = givenRange ?? [0, 1];
  const shape = shapeOf(options, range);
  const middle = calibration ? zeroOf(range) : shape.centre === undefined ? undefined : shape.middle;

  // A simulator's range may pass zero elsewhere than the pot's own does.
  const shifted = (share: number, from: Range, to: Range): number =>
    middle === undefined ? share : recentre(share, zeroOf(from) ?? middle, zeroOf(to) ?? middle);
  function valueAt(own: number, other = range): number {
    const [share, [from, to]] = [shifted(own, range, other), other];
    return share === zeroOf(other) ? 0 : Number((from + share * (to - from)).toPrecision(6));
  }
  const shareAt = (value: number, other = range): number =>
    shifted((other[0] - value) / (other[0] - other[1]) + 0, other, range);
  const within = (values: readonly number[]): boolean =>
    values.every((value) => shareAt(value) >= 0 && shareAt(value) <= 1);

  if (calibration && !within(calibration.map(([value]) => value)))
    throw new Error(`the values of its calibration must lie within its range, ${range.join(" to ")}`);
  if (calibration && replaced(options).length > 0)
    log.warn(`"calibration" replaces "${replaced(options).join('" and "')}". Give one or the other`);
  if (Array.isArray(given) && !within(given))
    throw new Error(`its notches must lie within its range, ${range.join(" to ")}`);
  if (Array.isArray(given) && new Set(given).size < 2)
    throw new Error("its notches are all the same, so it would never move. Give two or more different values");

  const read = (reading: number): number =>
    calibration ? shareAt(lookUp(calibration, reading, shape.margin)) : shareOf(reading, shape);
  function countsFor(share: number): number {
    if (!calibration && (share <= 0 || share >= 1)) return shape.travel[share <= 0 ? 0 : 1];
    const errors = Array.from({ length: FULL_SCALE + 1 }, (_, reading) => Math.abs(read(reading) - share));
    const least = Math.min(...errors);
    return Math.round((errors.indexOf(least) + errors.lastIndexOf(least)) / 2);
  }
  const notches =
    typeof given === "number"
      ? Array.from({ length: given }, (_, index) => index / (given - 1))
      : given?.map((value) => shareAt(value));
  return { range, givenRange, middle, notches, shareOf: read, valueAt, shareAt, countsFor };
}
