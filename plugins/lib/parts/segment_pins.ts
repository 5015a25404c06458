// The pins of a chip that shows digits: a whole digit, as "display.3", or one segment of it for a lamp, as "display.3A".
import type { ChipPlace, PinFunction } from "./part_type.ts";

/** In the order of a data sheet. */
export const SEGMENT_LETTERS: readonly string[] = ["A", "B", "C", "D", "E", "F", "G", "DP"];
/** By their bits in a digit's pattern. */
export const SEGMENT_NAMES: readonly string[] = ["G", "F", "E", "D", "C", "B", "A", "DP"];

/** The digit and the segment that the end of a pin's name means. */
export function locateSegment(name: string): ChipPlace {
  const [, digit, segment] = /^(\d+)([A-G]|DP)?$/.exec(name) ?? [];
  return { number: Number(digit), ...(segment && { segment: SEGMENT_NAMES.indexOf(segment) }) };
}

/** Why such a chip cannot serve a function. */
export const segmentRefusal = (chip: string, as: PinFunction): string | undefined =>
  as === "digit" || as === "on-off" ? undefined : `is a ${chip}, which only shows digits and lamps`;
