// Joins the rows for one of Winwing's windows into digits with `when`s, and makes the lamps that are in the window.

import { allOf, constant, type Term } from "../formulas/mod.ts";
import { call } from "../formulas/term.ts";
import { asNumber } from "../formulas/texts.ts";
import type { Keys } from "../keys.ts";
import { type Addresses, isSet, type Settings, valueText } from "./addresses.ts";

/** What a window shows while a condition holds. */
export type Case = readonly [condition: Term, keys: Keys];

export interface Window {
  readonly width: number;
  /** For each address, how its value is shown. The first case that holds wins. */
  readonly values: Readonly<Record<string, (value: Term) => readonly Case[]>>;
  /** These come before any value. */
  readonly first?: readonly Case[];
  /** When each address is meant, for a row that has no precondition to say so. */
  readonly modes?: Readonly<Record<string, Term>>;
}

export const ALWAYS = constant(true);
const DEFAULTS: Keys = { decimals: 0, scale: 1, zeros: false, truncate: false };

/** MobiFlight cuts further decimals off. */
export const plain = (value: Term, options: Keys = { zeros: true }): Case => [
  ALWAYS,
  { shows: valueText(value), truncate: true, ...options },
];
export const shown = (text: Term): Case => [
  ALWAYS,
  text.value === undefined ? { shows: valueText(text) } : { text: String(text.value) },
];

/** `picture` is such as "+00" or "0.0". A constant is worked out here, so that the window has a plain `text`. */
export function formatted(value: Term, picture: string): Term {
  if (typeof value.value !== "number") return call("format", [value, constant(picture)], { type: "text" });
  const zeros = picture.replace("+", "");
  const size = Math.abs(value.value).toFixed(zeros.split(".")[1]?.length ?? 0);
  const sign = value.value < 0 ? "-" : picture.replace(zeros, "");
  return constant(sign + size.padStart(zeros.length, "0"));
}

function testOf(rows: Addresses): string | undefined {
  const test = rows.latest("LCD Test On/Off", isSet);
  return test.value === false ? undefined : valueText(test);
}

/** A `when` keeps the device's own options, so it has to undo those that it does not want. */
function changesFrom(base: Keys, keys: Keys): Keys {
  if (keys.shows === undefined) return keys;
  const changed = Object.entries({ ...DEFAULTS, ...keys }).filter(
    ([key, value]) => key === "shows" || value !== (base[key] ?? DEFAULTS[key]),
  );
  return { shows: keys.shows, ...Object.fromEntries(changed) };
}

export function digits(rows: Addresses, { width, values, first = [], modes = {} }: Window): Settings | undefined {
  const own = rows.at(...Object.keys(values));
  const isShared = new Set(own.map(({ address }) => address)).size > 1;
  const all = own
    .toReversed()
    .flatMap(({ address, value, condition = (isShared && modes[address]) || ALWAYS }) =>
      (values[address]?.(asNumber(value)) ?? []).map(([holds, keys]): Case => [allOf([condition, holds]), keys]),
    );
  const cases = [...first, ...all].filter(([{ value }]) => value === undefined || value);
  if (cases.length === 0) return undefined;
  const last = cases.findIndex(([{ value }]) => value !== undefined);
  const base = cases[last]?.[1] ?? { text: "" };
  return {
    keys: { kind: "digits", width, ...base, test: testOf(rows) },
    when: (last < 0 ? cases : cases.slice(0, last)).map(([holds, keys]) => ({
      if: valueText(holds),
      ...changesFrom(base, keys),
    })),
  };
}

/** A word or a dot in a window. */
export function legend(rows: Addresses, lit: Term): Settings | undefined {
  if (lit.value === false) return undefined;
  return { keys: { kind: "lamp", shows: valueText(lit), test: testOf(rows) } };
}
