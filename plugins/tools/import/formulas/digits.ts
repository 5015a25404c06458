// What a row shows on seven-segment digits.
import type { Keys } from "../keys.ts";
import type { DigitsDisplay } from "../project.ts";
import { eachResult, resultsOf } from "./logic.ts";
import { limits } from "./numbers.ts";
import { bounded, repeatable, type Scope } from "./scope.ts";
import { call, constant, type Term, written } from "./term.ts";
import { lengthOf, longest, textOf, unjoined } from "./texts.ts";

/** Digits that lie side by side. */
export interface DigitWindow {
  /** The bit of its first character, before any mirroring. */
  readonly first: number;
  readonly width: number;
  readonly keys: Keys;
}

const TEXT = { type: "text" } as const;

/** A point shares the digit of the character before it. */
const cellsOf = (text: string): string[] => text.match(/[^.]\.?|\./gs) ?? [];

/** From the left, each as its first bit and its length. */
function runsOf(bits: readonly number[], cuts: readonly number[]): { first: number; width: number }[] {
  const runs: { first: number; width: number }[] = [];
  for (const bit of bits) {
    const last = runs.at(-1);
    if (last && last.first - last.width === bit && !cuts.includes(bit)) last.width++;
    else runs.push({ first: bit, width: 1 });
  }
  return runs;
}

/** Padded and cut to its digits, with the points after those `places` unless it has its own. */
function fitted(value: Term, width: number, places: readonly number[], { padLeft, padding }: DigitsDisplay): Term {
  const filler = padding[0] ?? "0";
  const text = textOf(value);
  if (text !== undefined) {
    const length = width + text.split(".").length - 1;
    const cells = cellsOf(padLeft ? text.padStart(length, filler) : text.padEnd(length, filler)).slice(0, width);
    const hasOwn = cells.some((cell) => cell.endsWith("."));
    return constant(cells.map((cell, index) => (!hasOwn && places.includes(index + 1) ? `${cell}.` : cell)).join(""));
  }
  const operands = [unjoined(value), constant(width), ...(filler === " " ? [] : [constant(filler)])];
  const whole = call(padLeft ? "fitLeft" : "fitRight", operands, TEXT);
  return places.length > 0 ? call("addPoints", [whole, ...places.map(constant)], TEXT) : whole;
}

function part(whole: Term, start: number, width: number): Term {
  if (typeof whole.value === "string")
    return constant(
      cellsOf(whole.value)
        .slice(start, start + width)
        .join(""),
    );
  const first = (term: Term, count: number): Term => call("fitRight", [term, constant(count)], TEXT);
  if (start === 0) return first(whole, width);
  return first(call("substring", [whole, lengthOf(first(whole, start))], TEXT), width);
}

/** The device's own options, where they show just the same: for a whole number that always fits. */
function asOptions(value: Term, width: number, places: readonly number[], display: DigitsDisplay): Keys | undefined {
  if (value.type !== "number" || !value.whole || longest(value) > width) return undefined;
  if (width === 1 && places.length === 0) return { shows: written(value) };
  const zeros = (display.padding[0] ?? "0") === "0";
  if (!display.padLeft || (zeros ? limits(value)[0] < 0 : display.padding[0] !== " ")) return undefined;
  if (places.length === 0) return { shows: written(value), zeros: zeros || undefined };
  const decimals = width - (places[0] as number);
  if (!zeros || places.length > 1 || decimals === 0) return undefined;
  return { shows: written(value), scale: Number(`1e-${decimals}`), decimals, zeros };
}

/** A new window begins at each bit in `cuts`, and after each gap. */
export function digitWindows(
  value: Term,
  display: DigitsDisplay,
  scope: Scope,
  cuts: readonly number[] = [],
): DigitWindow[] {
  const bits = [...new Set(display.digits)].sort((a, b) => b - a);
  const places = bits.flatMap((bit, index) => (display.points.includes(bit) ? index + 1 : []));
  const runs = runsOf(bits, cuts);
  const fit = (term: Term): Term => fitted(term, bits.length, places, display);
  const isAllConstant = resultsOf(value).every((result) => result.value !== undefined);
  const all = isAllConstant ? eachResult(bounded(value, scope), fit) : fit(bounded(value, scope));
  const whole = runs.length > 1 ? repeatable(all, scope) : all;
  return runs.map(({ first, width }) => {
    const text = runs.length > 1 ? part(whole, bits.indexOf(first), width) : whole;
    if (typeof text.value === "string") return { first, width, keys: { text: text.value } };
    const options = runs.length === 1 ? asOptions(value, width, places, display) : undefined;
    return { first, width, keys: options ?? { shows: written(text) } };
  });
}
