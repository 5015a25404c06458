import type { Scalar } from "cockpit";

export interface Format {
  /** The characters that it takes, padded on the left. 0 for as many as it needs. */
  readonly width: number;
  /** Undefined for as many as it has, up to three. */
  readonly decimals: number | undefined;
  readonly zeros: boolean;
  readonly scale: number;
  /** Drops the further decimals, in place of rounding. */
  readonly truncate: boolean;
  /** Writes + before a number that is not negative. */
  readonly plus?: boolean;
  /** The number at which it starts again from 0. */
  readonly wrap?: number | undefined;
}

/** The relative error of a 32-bit float, which is how simulators send most numbers. */
const FLOAT_ERROR = 2 ** -23;
/** The most that is allowed for that error, in units of the last digit, so that a long exact number stays as it is. */
const MOST_ALLOWED = 0.05;
/** From here on, `toFixed` writes an exponent. */
const TOO_LARGE = 1e21;

/** A number that is not negative, with so many decimals. 118.174995 counts as 118.175, whether it is rounded or cut off. */
function fixed(size: number, decimals: number, truncate: boolean): string {
  const units = size * 10 ** decimals;
  const corrected = units + Math.min(units * FLOAT_ERROR, MOST_ALLOWED);
  return ((truncate ? Math.floor(corrected) : Math.round(corrected)) / 10 ** decimals).toFixed(decimals);
}

/** The first `width` cells of a text. A number that would lose a digit before its point becomes dashes. */
export function cut(cells: readonly string[], width: number): string[] {
  const kept = cells.slice(0, width);
  if (!/^\d/.test(cells[width] ?? "")) return kept;
  const start = kept.findLastIndex((cell) => !/^\d$/.test(cell)) + 1;
  return kept[start - 1]?.endsWith(".") ? kept : kept.fill("-", start);
}

/** Takes off the spaces with which a simulator pads a text, if it is too long with them. */
export const unpadded = (text: string, width: number): string =>
  text.length > width ? text.replace(new RegExp(`^ {1,${text.length - width}}`), "") : text;

/** A value as text. A number that does not fit becomes dashes, since a cut one would mislead. */
export function format(value: Scalar, { width, decimals, zeros, scale, truncate, plus, wrap }: Format): string {
  if (typeof value === "string")
    return width > 0
      ? cut([...unpadded(value, width)], width)
          .join("")
          .padStart(width)
      : value;
  const scaled = Number(value) * scale;
  const number = wrap ? ((scaled % wrap) + wrap) % wrap : scaled;
  if (!(Math.abs(number) < TOO_LARGE)) return "-".repeat(width || 1);
  const rounded = fixed(Math.abs(number), decimals ?? 3, truncate);
  const full = wrap && Number(rounded) >= wrap ? (0).toFixed(decimals) : rounded;
  const digits = decimals === undefined ? String(Number(full)) : full;
  const sign = number < 0 && Number(digits) !== 0 ? "-" : plus ? "+" : "";
  const text = zeros ? sign + digits.padStart(width - sign.length, "0") : (sign + digits).padStart(width);
  return width > 0 && text.length > width ? "-".repeat(width) : text;
}

const FIELD = /\{(0?)(\d{0,2})(?:\.(\d))?(?:\*(-?\d+(?:\.\d+)?))?\}/g;

export function countFields(template: string): number {
  return template.match(FIELD)?.length ?? 0;
}

/** The first field in which no number fits, such as `{3.2}`, or that makes every number 0. */
export function uselessField(template: string): string | undefined {
  return [...template.matchAll(FIELD)].find(
    ([, , width, decimals, scale]) =>
      Number(scale) === 0 || (Number(width) > 0 && Number(decimals) > 0 && Number(width) < Number(decimals) + 2),
  )?.[0];
}

/** Fills each `{}`, `{5}`, `{03}`, `{5.1}` or `{7.3*0.001}` with the next value. An unknown one is dashes. */
export function fill(template: string, values: readonly (Scalar | undefined)[], truncate = false): string {
  let next = 0;
  return template.replaceAll(FIELD, (_, zero: string, digits: string, decimals?: string, scale = "1") => {
    const [value, width] = [values[next++], Number(digits)];
    if (value === undefined) return "-".repeat(width || 1);
    const places = decimals === undefined ? (width > 0 ? 0 : undefined) : Number(decimals);
    return format(value, { width, decimals: places, zeros: zero === "0", scale: Number(scale), truncate });
  });
}
