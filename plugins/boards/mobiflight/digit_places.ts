// A display module's digits go by their places from the left, as "Radio.2", or by MobiFlight's numbers, as "Radio.DIG5".
import { SEGMENT_NAMES } from "cockpit/lib/parts";

export interface Digit {
  readonly byNumber: boolean;
  readonly number: number;
  /** For a lamp: its bit in the digit's pattern. */
  readonly segment: number | undefined;
}

export function parseDigit(suffix = ""): Digit | undefined {
  const [, prefix, number, segment] = /^(DIG)?(\d{1,3})([A-G]|DP)?$/.exec(suffix.trim().toUpperCase()) ?? [];
  if (number === undefined) return undefined;
  return {
    byNumber: prefix !== undefined,
    number: Number(number),
    segment: segment ? SEGMENT_NAMES.indexOf(segment) : undefined,
  };
}

/** MobiFlight's number for a place: 8 for each chip before it, and its bit in the mask, where bit 0 is on the right. */
export function numberOf(place: number, digitsPerChip: number, reverse: boolean): number {
  return reverse ? place : 8 * (place >> 3) + digitsPerChip - 1 - (place % 8);
}

/** A digit's place from the left. It is negative for a number that a TM1637 lacks. */
export function placeOf({ byNumber, number }: Digit, digitsPerChip: number, reverse: boolean): number {
  return byNumber ? numberOf(number, digitsPerChip, reverse) : number;
}
