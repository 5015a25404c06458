// The keys that choosing a name fills in, for each kind of device.
import type { NameEntry, Range, StandardEntry } from "cockpit";
import type { Keys } from "../call.ts";

export interface Chosen extends NameEntry {
  readonly standard?: StandardEntry | undefined;
}

/** The device that the name is for. */
export interface Target {
  readonly kind: string;
  /** What each of its binding keys takes. */
  readonly bindingKeys: Readonly<Record<string, string>>;
  readonly options: readonly string[];
  /** Of a switch. */
  readonly positions?: number | undefined;
}

/** These say nothing that the rest of the name does not. */
const PLAIN_FOLDERS = /^(lights|radios|autopilot|flight|controls|electrical|alerts|time)\//;
const GEAR_LEG = /^gear\/(nose|left|right)$/;
/** Where a panel has other words than the name. */
const PANEL_WORDS: readonly (readonly [RegExp, string])[] = [
  [GEAR_LEG, "$1 gear"],
  [/^flight\/knots$/, "airspeed"],
  [/(?<=(com|nav)\d\/)whole/, "mhz"],
  [/(?<=(com|nav)\d\/)fraction/, "khz"],
  [/^autopilot\/climb$/, "vertical speed"],
  [/^autopilot\/master$/, "ap"],
  [PLAIN_FOLDERS, ""],
];
const LONGEST_LABEL = 28;
/** The words by which a command's opposite is told, with the one for up or on first. */
const OPPOSITES = [
  ["up", "down"],
  ["inc", "dec"],
  ["increase", "decrease"],
  ["on", "off"],
] as const;

/** A legend in capitals, and for a standard name the part of the cockpit. */
export function legendFor({ name, description, standard }: Chosen, keys: Keys): Keys {
  const goesBothWays = "down" in keys || "off" in keys;
  const isCode = /[(]/.test(name);
  const source = standard
    ? PANEL_WORDS.reduce(
        (text, [from, to]) => text.replace(from, to),
        goesBothWays ? name.replace(/-(up|down|on|off)$/, "") : name,
      )
    : isCode
      ? (description.split(": ").at(-1) ?? "")
      : (name
          .split(",")[0]
          ?.split(/\/|^\w:|^@/)
          .at(-1) ?? "");
  const words = source.replaceAll(/([a-z])([A-Z])/g, "$1 $2").match(/[\p{L}\p{N}]+/gu) ?? [];
  const label = words.reduce(
    (text, word) => (text.length + word.length < LONGEST_LABEL ? `${text} ${word}`.trim() : text),
    "",
  );
  const folder = name.split("/")[0] ?? "";
  const area = folder.charAt(0).toUpperCase() + folder.slice(1).replace(/(?<=[a-z])(?=\d)/, " ");
  return { ...(label && { label: label.toUpperCase() }), ...(standard && { area }) };
}

/** A command and its opposite, if the simulator has that. */
function pairOf(name: string, exists: (name: string) => boolean): [up: string, down: string] | undefined {
  for (const words of OPPOSITES)
    for (const [side, word] of words.entries()) {
      const other = words[1 - side] ?? "";
      const opposite = name.replace(
        new RegExp(`(?<![a-z])${word}(?![a-z])(?!.*(?<![a-z])${word}(?![a-z]))`, "i"),
        (found) =>
          found === word
            ? other
            : found === word.toUpperCase()
              ? other.toUpperCase()
              : other.charAt(0).toUpperCase() + other.slice(1),
      );
      if (opposite !== name && exists(opposite)) return side === 0 ? [name, opposite] : [opposite, name];
    }
  return undefined;
}

function digitsFor({ range, step, unit, wraps, octal, type }: StandardEntry): Keys {
  if (range === undefined || type === "text") return {};
  const [low, high] = range;
  const byStep = step && String(step).split(".")[1]?.length;
  const byUnit =
    unit === "MHz" ? (high > 120 ? 3 : 2) : unit === "inHg" || (high <= 2 && type === "number" && step !== 1) ? 2 : 0;
  const decimals = Math.max(byStep || 0, byUnit);
  const whole = Math.max(String(Math.trunc(high)).length, String(Math.trunc(low)).length + Number(low < 0 && low > -1));
  const isCompass = unit.startsWith("degrees") && low === 0 && high === 360;
  return {
    width: whole + decimals,
    ...(decimals > 0 && { decimals }),
    ...((wraps || octal || isCompass) && decimals === 0 && { zeros: true }),
    ...(isCompass && { wrap: 360 }),
  };
}

const spread = ([low, high]: Range, count: number): number[] =>
  Array.from({ length: count }, (_, at) => Number((low + ((high - low) * at) / (count - 1)).toPrecision(4)));

function shownKeys({ name, standard }: Chosen, key: string, { kind, options }: Target): Keys {
  if (standard === undefined || key !== "shows") return { [key]: name };
  if (kind === "digits") return { shows: name, ...digitsFor(standard) };
  // A green is for a leg that is locked down, and a leg on its way is not 0 either.
  if (kind === "lamp" && GEAR_LEG.test(name)) return { shows: `{${name}} >= 0.99`, colour: "green" };
  if (kind === "lamp" && name === "gear/down-and-locked") return { shows: name, colour: "green" };
  if (kind === "lamp" && name === "gear/in-transit") return { shows: name, colour: "red" };
  const range = kind !== "lamp" && options.includes("range") && standard.range;
  return { shows: name, ...(range && { range }), ...(options.includes("unit") && { unit: standard.unit }) };
}

function setKeys({ name, standard }: Chosen, key: string, { kind, positions }: Target): Keys {
  const { range, step, wraps, positions: legends } = standard ?? {};
  if (range === undefined || key !== "sets") return { [key]: name };
  // A squawk's knob has its own way of counting, which goes with the name.
  if (kind === "encoder")
    return standard?.octal
      ? { sets: name }
      : { sets: name, range, ...(step && { step }), ...(wraps && { wrap: true }) };
  if (kind === "pot") return { sets: name, range };
  if (positions === undefined || (standard?.type === "boolean" && positions === 2)) return { sets: name };
  if (legends) return legends.length === positions ? { sets: name, legends } : { sets: name };
  const values = spread(range, positions);
  return { sets: name, values: standard?.type === "boolean" ? values.map(Math.floor) : values };
}

/** A command for a key that sends one. */
export function commandFor({ name, use, standard }: Chosen): string {
  if (use === "press" || standard?.type === "boolean") return name;
  if (name.includes("(")) return name.replaceAll("@", "1");
  return standard?.step && !standard.positions ? `${name}+=${standard.step}` : `${name}=1`;
}

function pressKeys(chosen: Chosen, { bindingKeys }: Target, exists: (name: string) => boolean): Keys | undefined {
  const pair = chosen.use === "press" ? pairOf(chosen.name, exists) : undefined;
  const isKnob = bindingKeys.fastUp !== undefined;
  if (pair && isKnob) return { up: pair[0], down: pair[1] };
  if (pair && bindingKeys.on) return { on: pair[0], off: pair[1] };
  const key = isKnob ? "up" : Object.keys(bindingKeys).find((key) => bindingKeys[key]?.startsWith("command"));
  return key === undefined ? undefined : { [key]: commandFor(chosen) };
}

/** Undefined if the name is of no use to the device, as one that is only read is to a switch. */
export function keysFor(chosen: Chosen, target: Target, exists: (name: string) => boolean): Keys | undefined {
  const { bindingKeys } = target;
  const keyFor = (takes: string): string | undefined =>
    Object.keys(bindingKeys).find((key) => bindingKeys[key]?.startsWith(takes));
  const [first] = Object.values(bindingKeys);
  const [value, control] = [keyFor("value"), keyFor("control")];
  const isWrite = /\(\s*>/.test(chosen.name);
  if (first?.startsWith("value"))
    return chosen.use === "press" || isWrite || !value ? undefined : shownKeys(chosen, value, target);
  if (chosen.use === "read" || chosen.use === undefined) return undefined;
  // A push button flips what a switch would follow.
  const isButton = Object.keys(bindingKeys)[0] === "press";
  if (chosen.use === "press" || control === undefined || isButton) return pressKeys(chosen, target, exists);
  const extra = chosen.extra && target.kind === "pot" ? (Bun.TOML.parse(chosen.extra) as Keys) : {};
  return { ...setKeys(chosen, control, target), ...extra };
}
