import type { Range } from "cockpit";

/** How a pot's readings become a share of its range. */
export interface Shape {
  /** The readings at its two stops. */
  readonly travel: readonly [number, number];
  /** The reading at its centre, if it has one. */
  readonly centre: number | undefined;
  /** The share that it has at its centre. */
  readonly middle: number;
  /** The percent of the travel, around the centre or else at the low end, that counts as there. */
  readonly deadZone: number;
  /** An exponent: above 1 is gentler near the centre, or the low end. */
  readonly curve: number;
  /** Readings this near a stop count as at it, so that noise cannot keep it from its ends. */
  readonly margin: number;
}

const clamp = (value: number): number => Math.min(1, Math.max(0, value));

/** The share of a range at which it passes zero, if it does. */
export const zeroOf = ([from, to]: Range): number | undefined => (from * to < 0 ? from / (from - to) : undefined);

/** The readings at which it reaches its two ends. */
export function endsOf({ travel: [first, last], margin }: Pick<Shape, "travel" | "margin">): Range {
  const inward = Math.sign(last - first) * margin;
  return [first + inward, last - inward];
}

/** From 0 to 1, and exactly those at the stops and `middle` at the centre. */
export function shareOf(counts: number, shape: Shape): number {
  const { centre, middle, deadZone, curve } = shape;
  const [low, high] = endsOf(shape);
  const bend = (share: number): number => clamp((share - deadZone / 100) / (1 - deadZone / 100)) ** curve;
  if (centre === undefined) return bend((counts - low) / (high - low));
  return (
    middle +
    (1 - middle) * bend((counts - centre) / (high - centre)) -
    middle * bend((counts - centre) / (low - centre))
  );
}

/** Rescales a share on each side of `from`, so that `from` becomes `to` while 0 and 1 stay. */
export function recentre(share: number, from: number, to: number): number {
  if (from === to) return share;
  return share < from ? (share / from) * to : to + ((share - from) / (1 - from)) * (1 - to);
}

/** A lever has to be this much nearer to another notch before it leaves the one that it is in. */
const STICKINESS = 0.02;

/** The notch that a lever falls into. All are shares from 0 to 1. */
export function notchOf(share: number, notches: readonly number[], current: number | undefined): number {
  const nearest = notches.reduce((best, notch) => (Math.abs(notch - share) < Math.abs(best - share) ? notch : best));
  if (current === undefined) return nearest;
  // Less between close notches, or the next one could never be reached.
  const stickiness = Math.min(STICKINESS, Math.abs(nearest - current) / 2);
  return Math.abs(current - share) - Math.abs(nearest - share) > stickiness ? nearest : current;
}
