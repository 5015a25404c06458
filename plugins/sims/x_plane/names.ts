// How datarefs, commands and DATA slots are written in bindings and rigs.
import { type Command, type ControlSpec, parseAssignment } from "cockpit";

/** With its index and its closing zero, a name has to fit a request's 400 bytes. */
const PATH = /^(?=.{3,380}$)[!-.0-Z^-~][!-Z^-~]*\/[!-Z^-~]+$/;
export const USUAL_TEXT_BYTES = 40;
export const MOST_TEXT_BYTES = 500;

/** What a value's name stands for. */
export type Target =
  | { readonly type: "number"; readonly dataref: string }
  | { readonly type: "text"; readonly dataref: string; readonly length: number }
  | { readonly type: "data"; readonly row: number; readonly slot: number };

/** X-Plane keeps its own commands and its own datarefs in different folders. These are the ones that a panel uses. */
export const DATAREF_FOLDERS = /^sim\/(cockpit|flightmodel|aircraft)2?\//;
export const COMMAND_FOLDERS =
  /^sim\/(annunciator|audio_panel|autopilot|electrical|engines|flight_controls|fuel|ice|instruments|lights|magnetos|radios|starters|systems|transponder)\//;
const COMPARISON = /^!|[<>=*] ?-?[\d.]+$/;

function path(text: string, what: "dataref" | "command"): string {
  const shown = text.slice(0, 80);
  if (what === "dataref" && COMPARISON.test(text.slice(0, 400)))
    throw new Error(
      `"${shown}" holds a comparison or a sum, and X-Plane takes only a dataref's name. Give the device its own "range", "equals" or "invert", or work the value out in a binding`,
    );
  if (what === "dataref" && COMMAND_FOLDERS.test(text))
    throw new Error(
      `"${shown}" is a command, which can be sent but not read or set. Datarefs are in Resources/plugins/DataRefs.txt, most of them under sim/cockpit2`,
    );
  if (what === "command" && (text.includes("[") || DATAREF_FOLDERS.test(text)))
    throw new Error(`"${shown}" is a dataref, not a command. Say what to set it to, as in "${shown}=1"`);
  if (PATH.test(text) && !/[,=]/.test(text)) return text;
  throw new Error(
    `"${shown}" is not an X-Plane ${what}. Write it as Resources/plugins in X-Plane's folder lists it, such as "sim/${what === "command" ? "lights/beacon_lights_on" : "cockpit2/switches/beacon_on"}"`,
  );
}

/** Reads `NAME`, `NAME[INDEX]`, `NAME, text [LENGTH]` or `DATA[ROW][SLOT]`. */
export function parseTarget(text: string): Target {
  const [, row, slot] = /^\s*data\[(\d{1,3})\]\[(\d+)\]\s*$/i.exec(text) ?? [];
  if (row !== undefined) {
    if (Number(slot) > 7) throw new Error(`a DATA row has slots 0 to 7, and no ${slot}`);
    return { type: "data", row: Number(row), slot: Number(slot) };
  }
  // From the end, a piece at a time: one pattern for it all takes cubic time over a run of spaces.
  const [indexed = "", asText, length = USUAL_TEXT_BYTES] = text.trim().split(/(,\s*text\s*(\d+)?)$/i);
  const [name = "", index] = indexed.trimEnd().split(/\[\s*(\d{1,5})\s*\]$/);
  const dataref = path(name, "dataref");
  if (asText === undefined)
    return { type: "number", dataref: index === undefined ? dataref : `${dataref}[${Number(index)}]` };
  if (index !== undefined || Number(length) < 1 || Number(length) > MOST_TEXT_BYTES) {
    throw new Error(
      `write a text as "${dataref}, text", with a length of up to ${MOST_TEXT_BYTES} after it if it is longer than ${USUAL_TEXT_BYTES}`,
    );
  }
  return { type: "text", dataref, length: Number(length) };
}

export function valueName(text: string): string {
  const target = parseTarget(text);
  if (target.type === "data") return `DATA[${target.row}][${target.slot}]`;
  return target.type === "text" ? `${target.dataref}, text ${target.length}` : target.dataref;
}

export const valueType = (name: string): "number" | "text" => (parseTarget(name).type === "text" ? "text" : "number");

function writable(text: string): string {
  const name = valueName(text);
  if (valueType(name) === "text")
    throw new Error(`a knob or a lever sets a number, and "${name}" is a text. A button sets one with "${name}=WORDS"`);
  return name;
}

/** The dataref in a name that `valueName` gave, and its element if it has one. */
export function splitName(name: string): { dataref: string; index: number | undefined } {
  const [dataref = "", index] = name.split(/\[(\d+)\]$|, text \d+$/);
  return { dataref, index: index === undefined ? undefined : Number(index) };
}

/** `name` is `DATAREF, text [LENGTH]`. */
export function textCommand(name: string, value: string): Command {
  const target = parseTarget(name);
  const bytes = Buffer.byteLength(value);
  if (target.type === "text" && bytes > target.length)
    throw new Error(
      `the text has ${bytes} bytes, and "${valueName(name)}" takes ${target.length}. Shorten it, or give the dataref's length after "text", up to ${MOST_TEXT_BYTES}`,
    );
  return { name: valueName(name), value };
}

/** Reads `COMMAND`, `DATAREF=NUMBER` or `DATAREF, text [LENGTH]=WORDS`. */
export function parseCommand(text: string): Command {
  // Before `parseAssignment`, which would take 007 for 7.
  const [target = "", words] = text.split(/=(.*)/s);
  if (words !== undefined && /,\s*text\s*\d*$/i.test(target.trimEnd())) return textCommand(target, words.trim());
  const { name, value } = parseAssignment(text);
  if (value === undefined) return { name: path(text.trim(), "command") };
  const dataref = writable(name);
  if (typeof value === "string")
    throw new Error(
      `a dataref takes a number, with a point for decimals, and not "${value}". A text is set as "${splitName(dataref).dataref}, text=WORDS"`,
    );
  return { name: dataref, value: Number(value) };
}

export const OVERRIDES = "sim/operation/override/";

/** X-Plane overwrites these from its own joystick unless their override is on. */
const NEEDS_OVERRIDE: Readonly<Record<string, string>> = {
  "sim/joystick/yoke_pitch_ratio": "override_joystick_pitch",
  "sim/joystick/yoke_roll_ratio": "override_joystick_roll",
  "sim/joystick/yoke_heading_ratio": "override_joystick_heading",
  "sim/cockpit2/controls/left_brake_ratio": "override_toe_brakes",
  "sim/cockpit2/controls/right_brake_ratio": "override_toe_brakes",
};

export function overrideFor(name: string): string | undefined {
  return Object.hasOwn(NEEDS_OVERRIDE, name) ? OVERRIDES + NEEDS_OVERRIDE[name] : undefined;
}

/** In a DATA slot, leaves it to X-Plane. */
export const HANDS_OFF = -999;

/** What we take over from X-Plane is not read back, and is handed back when its lever is lost. */
export function controlSpec(text: string): ControlSpec {
  const name = writable(text);
  const override = overrideFor(name);
  if (override !== undefined) return { name, release: { name: override, value: 0 } };
  return name.startsWith("DATA[") ? { name, release: { name, value: HANDS_OFF } } : { name, state: name };
}
