// A device while it is being edited, and the changes that save it.
import type { Keys, Setting } from "../../../editor/call.ts";
import type { DeviceForm, Field, Shape } from "../../../editor/forms/mod.ts";
import type { Change } from "../../../editor/saving/changes.ts";

/** The device as it was when its form was opened. */
export interface Original {
  readonly id: string;
  /** With the profile's keys. */
  readonly settings: Keys;
  /** Its table in the rig. */
  readonly table: Keys | null;
  readonly inProfile: boolean;
}

/** A copy with another value for a key. Undefined takes it out. */
export function withKey(keys: Keys, key: string, value: Setting | undefined): Keys {
  const { [key]: _, ...others } = keys;
  return value === undefined ? others : { ...keys, [key]: value };
}

export const only = (keys: Keys, isKept: (key: string) => boolean): Keys =>
  Object.fromEntries(Object.entries(keys).filter(([key]) => isKept(key)));

const hasPin = (shape: Shape): boolean => shape.type === "pin" || (shape.type === "list" && hasPin(shape.item));
export const isWiring = ({ shape }: Field): boolean => hasPin(shape);

export const withoutWiring = (keys: Keys, form: DeviceForm): Keys =>
  only(keys, (key) => !form.fields.some((field) => field.key === key && isWiring(field)));

export const isBound = (keys: Keys, { bindings }: DeviceForm): boolean => bindings.some(({ key }) => key in keys);

/** Of a switch. */
export function positionsOf({ kind, pins, count }: Keys): number | undefined {
  const positions = {
    toggle: 2,
    "on-off-on": 3,
    selector: Array.isArray(pins) ? pins.length : 0,
    "analog-selector": Number(count),
  }[String(kind)];
  return positions !== undefined && positions >= 2 ? positions : undefined;
}

/** A rotary switch that loses its last position loses that one's word and number too. */
export function withPins(keys: Keys, pins: readonly Setting[]): Keys {
  const lists = ["legends", "values"].flatMap((key) => {
    const list = keys[key];
    return Array.isArray(list) && list.length > pins.length ? [[key, list.slice(0, pins.length)]] : [];
  });
  return { ...keys, pins: [...pins], ...Object.fromEntries(lists) };
}

/** "Landing light" as landingLight. A name needs no quotes in the rig. */
export function nameFrom(words: string): string {
  const plain =
    words
      .normalize("NFKD")
      .toLowerCase()
      .replaceAll(/\p{M}/gu, "")
      .match(/[a-z\d]+/g) ?? [];
  return plain
    .map((word, at) => (at > 0 ? word.charAt(0).toUpperCase() + word.slice(1) : word))
    .join("")
    .slice(0, 40);
}

/** The first of name, name2, name3 that is not taken. */
export function freeName(name: string, taken: readonly string[]): string {
  const lower = new Set(taken.map((one) => one.toLowerCase()));
  let free = name;
  for (let count = 2; lower.has(free.toLowerCase()); count++) free = `${name}${/\d$/.test(name) ? "_" : ""}${count}`;
  return free;
}

export function idFor({ label }: Keys, { kind, group, ending }: DeviceForm, taken: readonly string[]): string {
  const base = nameFrom(String(label ?? ""));
  const usual =
    group === "chip"
      ? ({ max7219: "display", tm1637: "display", "74hc165": "inputs", "74hc595": "outputs" }[kind] ?? nameFrom(kind))
      : nameFrom(ending || kind);
  const named = base.toLowerCase().endsWith(ending.toLowerCase()) ? base : base + ending;
  return freeName(/[a-z]/.test(base) ? named : usual + base, taken);
}

/** Less what was opened in the form and left empty. */
function filled(keys: Keys, form: DeviceForm): Keys {
  const kept = only(
    keys,
    (key) =>
      keys[key] !== "" ||
      form.fields.some((field) => field.key === key && field.shape.type === "text" && key === "text"),
  );
  const whens = Array.isArray(kept.when)
    ? (kept.when as Keys[]).map((table) => ({ if: "", ...filled(table, form) }))
    : [];
  return withKey(kept, "when", whens.length > 0 ? whens : undefined);
}

/** As a person would list them. */
function inOrder(keys: Keys, { fields, bindings }: DeviceForm): Keys {
  const order = [
    "kind",
    "label",
    "area",
    "board",
    ...[...fields.filter(isWiring), ...bindings, ...fields].map(({ key }) => key),
  ];
  const rank = (key: string): number => (order.includes(key) ? order.indexOf(key) : order.length);
  return Object.fromEntries(Object.entries(keys).sort(([a], [b]) => rank(a) - rank(b)));
}

/** Only what differs is written, so a profile's device goes on following the profile in all else. */
export function changeFor(
  id: string,
  given: Keys,
  form: DeviceForm,
  original: Original | undefined,
): Change & { type: "put" } {
  const [keys, settings] = [inOrder(filled(given, form), form), original?.settings ?? {}];
  const set = only(keys, (key) => JSON.stringify(keys[key]) !== JSON.stringify(settings[key]));
  const unset = Object.keys(settings).filter((key) => !(key in keys));
  return { type: "put", path: ["devices", id], before: original?.table ?? null, set, unset };
}
