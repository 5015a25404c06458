// What choosing a name does to a device's form, and what the form then says of it.
import type { Keys } from "../../../editor/call.ts";
import type { DeviceForm } from "../../../editor/forms/mod.ts";
import type { Found } from "../../../editor/names/mod.ts";
import { parseCondition } from "./conditions.ts";
import { only, positionsOf } from "./draft.ts";

/** The name in the first of its bindings. */
export function mainName(keys: Keys, { bindings }: DeviceForm): string | undefined {
  const text = bindings.map(({ key }) => keys[key]).find((one) => one !== undefined);
  return typeof text === "string" ? parseCondition(text)?.rows[0]?.name || undefined : undefined;
}

/** These bindings are beside the main one, and outlast it. */
const isBeside = (key: string, { kind }: DeviceForm): boolean =>
  key === "power" || key === "test" || (key === "press" && kind === "encoder");

export interface Picked {
  readonly keys: Keys;
  /** The part of them that came with the name. */
  readonly filledIn: Keys;
}

/** What came with the last name goes with it, and what the builder has typed stays. A saved device gets no label or group that it had not. */
export function withPicked({ keys, filledIn }: Picked, found: Found, form: DeviceForm, isSaved: boolean): Picked {
  const isOwn = (key: string): boolean => JSON.stringify(keys[key]) !== JSON.stringify(filledIn[key]);
  const isKept = (key: string): boolean => isBeside(key, form) || !form.bindings.some((field) => field.key === key);
  const kept = only(keys, (key) => isKept(key) && isOwn(key));
  const legend = only(found.legend, (key) => !isSaved || key in keys);
  // The number of digits and a lamp's colour are facts of the panel, once the builder has given them.
  const replaces = (key: string): boolean => key in found.keys && key !== "width" && key !== "colour";
  const next = only({ ...legend, ...found.keys }, (key) => !(key in kept) || replaces(key));
  return { keys: { ...kept, ...next }, filledIn: next };
}

/** What the name sets at each position of a switch, from the first. Undefined unless that is all that the switch does. */
export function settingsOf(keys: Keys, found: Found | undefined): string[] | undefined {
  const count = positionsOf(keys);
  if (!found || count === undefined || keys.kind === "toggle" || keys.sets !== found.name || "positions" in keys)
    return undefined;
  return Array.from({ length: count }, (_, at) => {
    const value = Array.isArray(keys.values) ? keys.values[at] : at;
    return found.positions?.[Number(value)] ?? String(value ?? "nothing");
  });
}

/** What the builder could not tell from the name alone. */
export function noteOn(keys: Keys, found: Found | undefined): string | undefined {
  const settings = settingsOf(keys, found);
  if (settings) {
    const missed = found?.positions?.filter((legend) => !settings.includes(legend)) ?? [];
    const rest = missed.length > 0 ? ` It has no position for ${missed.join(", ")}.` : "";
    return `Its ${settings.length} positions set: ${settings.join(", ")}.${rest} To choose others, see “More options”.`;
  }
  const isPlainLamp = keys.kind === "lamp" && keys.shows === found?.name && !("range" in keys || "equals" in keys);
  return isPlainLamp && found?.isNumber
    ? "This is a number, so the lamp goes only by whether it is 0. To light it above or below a number, press “Compare it…”."
    : undefined;
}
