// The bytes of a panel's reports.
import type { Bits, DigitCodes, Report, SegmentBits, Window } from "./table.ts";

/** What a pin shows: a brightness from 0 to 1, or a pattern for each digit. Undefined is dark. */
export type Shown = number | readonly number[] | undefined;

/** From bit 0 of a pattern up. */
const SEGMENTS = ["g", "f", "e", "d", "c", "b", "a", "point"] as const;
const [DASH, POINT] = [0x01, 0x80];
const NUMERALS = [0x7e, 0x30, 0x6d, 0x79, 0x33, 0x5b, 0x5f, 0x70, 0x7f, 0x7b];

type BitList = Exclude<Bits, number>;
const listOf = (bits: Bits): BitList => (typeof bits === "number" ? [[0, bits]] : bits);

/** A digit's bits, and the pattern that those really show. */
function encodeDigit(digit: SegmentBits | DigitCodes, pattern: number): { bits: BitList; shown: number } {
  if (!("blank" in digit)) {
    const lit = SEGMENTS.flatMap((name, bit) =>
      pattern & (1 << bit) && digit[name] ? { bit, bits: digit[name] } : [],
    );
    return {
      bits: lit.flatMap(({ bits }) => listOf(bits)),
      shown: lit.reduce((all, { bit }) => all | (1 << bit), 0),
    };
  }
  const coded = (code: number, shown: number) => ({ bits: listOf(code), shown });
  const shape = pattern & ~POINT;
  const numeral = NUMERALS.indexOf(shape);
  if (numeral >= 0 && pattern & POINT && digit.point) return coded(numeral + digit.point, pattern);
  if (numeral >= 0) return coded(numeral, shape);
  return shape === DASH && digit.dash ? coded(digit.dash, DASH) : coded(digit.blank, 0);
}

/** Each of a window's digits. Fewer patterns than digits stand at its right. */
export function encodeWindow(
  { at, digits }: Window,
  patterns: readonly number[],
): { byte: number; bits: BitList; shown: number }[] {
  const all = [digits].flat();
  return at.map((byte, place) => ({
    byte,
    ...encodeDigit(all[place] ?? all[0] ?? {}, patterns[place - at.length + patterns.length] ?? 0),
  }));
}

/** A report of this length that begins with these bytes. */
export function reportOf(length: number, hex = ""): Buffer {
  const bytes = Buffer.alloc(length);
  bytes.write(hex.replaceAll(" ", ""), "hex");
  return bytes;
}

export function encodeReport(report: Report, shownOn: (pin: string) => Shown): Buffer {
  const bytes = reportOf(report.length, report.begins);
  function set(byte: number, bits: number): void {
    for (let [at, left] = [byte, bits]; left > 0; at++, left >>>= 8) bytes[at] = (bytes[at] ?? 0) | (left & 0xff);
  }
  for (const [pin, [byte, bits]] of Object.entries(report.lamps ?? {})) if (shownOn(pin)) set(byte, bits);
  for (const [pin, { at }] of Object.entries(report.dimmers ?? {}))
    set(at, Math.round(255 * Math.min(Number(shownOn(pin) ?? 0), 1)));
  for (const [pin, window] of Object.entries(report.windows ?? {})) {
    const shown = shownOn(pin);
    for (const { byte, bits } of encodeWindow(window, typeof shown === "object" ? shown : []))
      for (const [bytesOn, some] of bits) set(byte + bytesOn, some);
  }
  return bytes;
}
