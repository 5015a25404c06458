// A device's [[devices.ID.when]] tables, each laid over the device's own settings.

import * as v from "valibot";
import type { DevicePlugin } from "../api/device.ts";
import type { Options } from "../api/options.ts";
import { MOST_WHENS } from "../rig/limits.ts";
import type { Problems } from "./problems.ts";
import { overlay, readOption, readOptions, refuseOthers, type Settings, tablesIn } from "./settings.ts";

/** A device's settings while one condition holds. */
export interface WhenConfig {
  readonly condition: string;
  /** The keys that it gives itself. */
  readonly given: readonly string[];
  readonly options: Record<string, unknown>;
  readonly binding: Record<string, unknown>;
  readonly settings: Settings;
}

export const NO_WHENS: readonly never[] = [];

/** The core's keys that are the same at all times, with what to do instead. */
const FIXED: Readonly<Record<string, string>> = {
  kind: "Add another device, on pins of its own",
  board: "Add another device on that board",
  label: "Move it up to the device's own keys",
  area: "Move it up to the device's own keys",
  enabled: 'To make it do nothing, bind it only in a "when" for the other case',
  when: 'Join the two conditions with "and"',
};

/** The ways in which a knob or a switch can send its movement. A `when` that takes one drops the others. */
const WAYS = [["sets"], ["up", "down"], ["on", "off"], ["toggle"], ["positions"]];

/** False for a kind that has a key of this name for a purpose of its own. */
const takesWhen = ({ options = {}, bindingKeys = {} }: DevicePlugin): boolean =>
  !("when" in options || "when" in bindingKeys);

/** The device's own keys that do not go with those which a `when` gives. */
function displaced({ rivals = [], bindingKeys = {} }: DevicePlugin, own: Settings, given: readonly string[]): string[] {
  const gives = (keys: readonly string[]): boolean => keys.some((key) => given.includes(key));
  const dropped = [...(gives(rivals) ? rivals : []), ...(gives(["shows"]) ? ["text"] : [])];
  const ways = WAYS.map((way) => way.filter((key) => key in bindingKeys));
  if (!ways.some(gives)) return dropped;
  dropped.push(...ways.filter((way) => !gives(way)).flat());
  if (gives(["up", "down"]) && !gives(["sets"])) dropped.push("step");
  const keepsOne = ways.flat().some((key) => key in own.values && !dropped.includes(key) && !given.includes(key));
  return keepsOne ? dropped : [...dropped, "state"];
}

function only(settings: Settings, wanted: (key: string) => boolean): Settings {
  return { ...settings, values: Object.fromEntries(Object.entries(settings.values).filter(([key]) => wanted(key))) };
}

/** `names` are the schemas of the kind's binding keys. A `when` with a mistake is reported, and left out. */
export function resolveWhens(
  plugin: DevicePlugin,
  own: Settings,
  names: Options,
  problems: Problems,
): readonly WhenConfig[] {
  if (own.values.when === undefined || !takesWhen(plugin)) return NO_WHENS;
  const tables = tablesIn(own, "when", problems).map(({ settings }) => settings);
  const extra = tables[MOST_WHENS];
  if (extra)
    problems.add(
      extra.place(),
      `it has ${tables.length} "when" tables, and the limit is ${MOST_WHENS}. Put some together, with "or" or an expression`,
    );
  const known = Object.keys({ ...plugin.options, ...names });
  return tables.slice(0, MOST_WHENS).flatMap((table) => {
    const isFixed = (key: string): boolean => Object.hasOwn(FIXED, key);
    for (const key of Object.keys(table.values).filter(isFixed))
      problems.add(table.place(key), `a "when" cannot change "${key}". ${FIXED[key]}`);
    refuseOthers(
      only(table, (key) => !isFixed(key)),
      ["if", ...known],
      problems,
    );
    const hasIf = table.values.if !== undefined;
    if (!hasIf) problems.add(table.place(), '"if" is missing. Say when it holds, as in if = "{@mode} == 1"');
    const condition = hasIf ? readOption(table, "if", v.string(), problems)?.value : undefined;

    const given = Object.keys(table.values).filter((key) => known.includes(key));
    const rivals = plugin.rivals?.filter((key) => given.includes(key)) ?? [];
    if (rivals.length > 1) problems.add(table.place(rivals[1]), `give "${rivals.join('" or "')}", but not both`);
    const dropped = displaced(plugin, own, given);
    const settings = overlay(
      only(own, (key) => !dropped.includes(key)),
      table,
    );
    const everyKey = Object.keys(settings.values);
    const binding = readOptions(settings, names, problems, everyKey);
    const options = readOptions(settings, plugin.options, problems, everyKey);
    if (condition === undefined || !binding || !options || rivals.length > 1) return [];
    return { condition, given, options, binding, settings };
  });
}
