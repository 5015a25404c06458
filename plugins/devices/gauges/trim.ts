// Setting a needle right in flight, and where it rests.
import { type Control, type DeviceContext, derive, type Range, v } from "cockpit";
import type { Dial } from "cockpit/lib/devices";

export const REST_OPTION = {
  /** The value that it points at while it has none, or no power. */
  rest: v.optional(v.pipe(v.number(), v.finite())),
};

/** The position of `rest`. The board is told it before any simulator is there, so it goes by the options alone. */
export function restPosition(dial: Dial, rest: number | undefined): number | undefined {
  if (rest === undefined) return undefined;
  const [low, high] = dial.ends();
  if (rest < low || rest > high)
    throw new Error(`"rest" is ${rest}, and its scale is ${low} to ${high}. Give a value on it, or give its "range"`);
  return dial.position(rest);
}

export const clamp = (number: number, [low, high]: Range): number => Math.min(Math.max(number, low), high);

export interface Trim {
  readonly control: Control;
  readonly offset: { readonly value: number };
}

/** An offset of up to `most` either way, which outlasts a reload. */
export function trimmer(context: DeviceContext, most: number): Trim {
  const offset = context.kept("trim", 0);
  const range: Range = [-most, most];
  function set(to: number): void {
    if (Number.isFinite(to)) offset.value = Number(clamp(to, range).toFixed(6));
  }
  return { offset, control: { set, state: derive(() => offset.value), ...(Number.isFinite(most) && { range }) } };
}
