import * as v from "valibot";
import { didYouMean } from "../api/errors.ts";
import type { Options, Output } from "../api/options.ts";
import type { Origin } from "../rig/origins.ts";
import type { Settings } from "../rig/read.ts";
import { isTable } from "../rig/values.ts";
import type { Problems } from "./problems.ts";

export type { Settings };

/** Lays settings over one another; the later win. */
export function overlay(first: Settings, ...later: (Settings | undefined)[]): Settings {
  const given = [first, ...later.filter((layer) => layer !== undefined)];
  // The last names the place of the whole. Most of a large rig's devices have no other.
  const layers = given.filter((layer) => layer === given.at(-1) || Object.keys(layer.values).length > 0);
  if (layers.length === 1) return layers[0] ?? first;
  return {
    values: Object.fromEntries(layers.flatMap((layer) => Object.entries(layer.values))),
    place(key) {
      const source = layers.findLast((layer) => key !== undefined && Object.hasOwn(layer.values, key));
      return source ? source.place(key) : (layers.at(-1) ?? first).place();
    },
    origin: (key) => layers.findLast((layer) => Object.hasOwn(layer.values, key))?.origin?.(key),
  };
}

/** Where an option was written. Outside a rig, all that is inside it has the option's own place. */
export function originIn(settings: Settings, key: string): Origin {
  const whole: Origin = { place: () => settings.place(key), at: () => whole };
  return settings.origin?.(key) ?? whole;
}

/** The tables of a list such as `[[rules]]`. Anything else under the key is reported. */
export function tablesIn(parent: Settings, key: string, problems: Problems): { settings: Settings; origin: Origin }[] {
  const list = Object.hasOwn(parent.values, key) ? parent.values[key] : [];
  if (!Array.isArray(list) || !list.every(isTable)) {
    const dotted = parent.place(key).split(": ").at(-1);
    problems.add(
      parent.place(key),
      `this must be a list of tables. Write [[${dotted}]], with double brackets, above each`,
    );
    return [];
  }
  return list.map((values, index) => {
    const origin = originIn(parent, key).at(index);
    const place = (key?: string): string => (key === undefined ? origin : origin.at(key)).place();
    return { settings: { values, place, origin: (key) => origin.at(key) }, origin };
  });
}

const WANTED: Readonly<Record<string, string>> = {
  number: "a number, with no quotes and a point for decimals, such as 0.7",
  integer: "a whole number",
  boolean: "true or false, with no quotes",
  string: "text in quotes",
  array: "a list in square brackets",
};

function defaultMessage(issue: v.BaseIssue<unknown>): string {
  if (
    issue.type === "number" &&
    typeof issue.input === "string" &&
    Number.isFinite(Number(issue.input.trim() || undefined))
  )
    return `${issue.received} is text. Write ${issue.input.trim()} with no quotes`;
  const wanted = WANTED[issue.type] ?? issue.expected;
  const got = Array.isArray(issue.input) ? "a list" : isTable(issue.input) ? "a table" : issue.received;
  return wanted === null ? `${got} is not allowed here` : `${got} does not fit here. Write ${wanted}`;
}

/** The key under which a table says what it is for, if that is another word than `kind` or `use`. */
export const misnamedKind = ({ values }: Settings): string | undefined =>
  Object.keys(values).find((key) => /^(type|kind|model)$/i.test(key));

function missing(settings: Settings, key: string): string {
  const other = key === "use" && misnamedKind(settings);
  return `"${key}" is missing. ${other ? `Write it in place of "${other}"` : "Add it here"}`;
}

/** Checks one option, without minding the others. Gives undefined when it is wrong. */
export function readOption<T>(
  settings: Settings,
  key: string,
  schema: v.GenericSchema<unknown, T>,
  problems: Problems,
): { value: T } | undefined {
  const input = Object.hasOwn(settings.values, key) ? settings.values[key] : undefined;
  const result = v.safeParse(schema, input, { message: defaultMessage, abortEarly: true });
  if (result.success) return { value: result.output };
  problems.add(settings.place(key), input === undefined ? missing(settings, key) : result.issues[0].message);
  return undefined;
}

/** Reports every key that is not one of `known`: an option that nobody reads is a typo. */
export function refuseOthers(settings: Settings, known: readonly string[], problems: Problems): void {
  for (const key of Object.keys(settings.values)) {
    if (known.includes(key)) continue;
    const belongsAtTop = ["profile", "version", "allowInput"].includes(key);
    const meant = /^(type|model)$/i.test(key) && known.find((word) => word === "kind" || word === "use");
    const cure = belongsAtTop
      ? "Move it to the top of the rig, above the first [table]"
      : didYouMean(meant || key, known);
    problems.add(settings.place(key), `there is no option "${key}" here. ${cure}`);
  }
}

/** Checks all options, and fills in defaults. `others` are keys that are read elsewhere. */
export function readOptions<O extends Options>(
  settings: Settings,
  schemas: O | undefined,
  problems: Problems,
  others: readonly string[] = [],
): Output<O> | undefined {
  refuseOthers(settings, [...Object.keys(schemas ?? {}), ...others], problems);
  const options: Record<string, unknown> = {};
  let whole = true;
  for (const [key, schema] of Object.entries(schemas ?? {})) {
    const read = readOption(settings, key, schema, problems);
    if (read === undefined) whole = false;
    else if (read.value !== undefined) options[key] = read.value;
  }
  return whole ? (options as Output<O>) : undefined;
}
