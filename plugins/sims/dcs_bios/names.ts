// Values and commands as a rig or a binding writes them, checked against the reference.
import type { Command, ControlSpec, Range } from "cockpit";
import { argumentsOf, type Entry } from "./controls.ts";
import { type Field, NAME_FIELD } from "./memory.ts";
import type { Reference } from "./reference.ts";

const AIRCRAFT_NAME = "_ACFT_NAME";
const TEXT = ", text";
const FULL_TURN = 65535;
const MOST_CLICKS = 100;
/** Counters and speeds come as texts of up to this length, which a gauge can show. */
const LONGEST_NUMBER = 6;
/** DCS-BIOS takes digits with no point as the frequency's every digit, so "251" would be 0.251. */
const FREQUENCY = /^(\d{1,5}\.\d{1,4}|\d{4,8})$/;

/** `ID` is a control's number, or its text if it has no number. `ID, text` is its text. */
export function valueName(given: string, reference: Reference): string {
  const [, id = "", suffix] = /^\s*(.*?)\s*(,\s*text)?\s*$/is.exec(given.slice(0, 200)) ?? [];
  if (id.toUpperCase() === AIRCRAFT_NAME) return AIRCRAFT_NAME;
  const entries = reference.find(id);
  const [{ id: name }] = entries;
  if (!entries.some(({ number, text }) => text || (number && !suffix)))
    throw new Error(suffix ? `${name} has no text. Leave out ", text"` : `${name} can be worked, but shows nothing`);
  return suffix ? name + TEXT : name;
}

/** Where a value lies in the loaded aircraft, if that has it. */
export function fieldOf(name: string, reference: Reference): Field | undefined {
  if (name === AIRCRAFT_NAME) return NAME_FIELD;
  const entry = reference.loaded.peek().get(name.replace(TEXT, ""));
  return name.endsWith(TEXT) ? entry?.text : (entry?.number ?? entry?.text);
}

export function rangeOf(name: string, reference: Reference): Range | undefined {
  const most = name === AIRCRAFT_NAME || name.endsWith(TEXT) ? undefined : reference.find(name)[0].number?.most;
  return most ? [0, most] : undefined;
}

/** Undefined for a text that may hold a number, and where the aircraft differ. */
export function valueType(name: string, reference: Reference): "number" | "text" | undefined {
  if (name === AIRCRAFT_NAME) return "text";
  const types = reference.find(name.replace(TEXT, "")).flatMap(({ id, description, number, text }) => {
    if (number && !name.endsWith(TEXT)) return ["number" as const];
    if (text === undefined) return [];
    return [text.length > LONGEST_NUMBER && !/freq/i.test(`${id} ${description}`) ? ("text" as const) : undefined];
  });
  return types.every((type) => type === types[0]) ? types[0] : undefined;
}

function inputsOf(id: string, reference: Reference): readonly [Entry, ...Entry[]] {
  const entries = reference.find(id.trim());
  const [first, ...others] = entries.filter((entry) => argumentsOf(entry).length > 0);
  if (first) return [first, ...others];
  throw new Error(
    `${entries[0].id} (${entries[0].description}) only shows, and cannot be worked. Look for its switch with: cockpit list --sim dcs WORDS`,
  );
}

/** One detent, in the form that the control takes. */
function stepOf(entry: Entry, up: boolean, size?: number): string[] {
  if (entry.variableStep) return [`${up ? "+" : "-"}${Math.min(Math.ceil(size ?? entry.variableStep), FULL_TURN)}`];
  if (!entry.fixedStep) return [];
  const [clicks, most] = [Math.max(1, Math.round(size ?? 1)), Math.min(entry.most || MOST_CLICKS, MOST_CLICKS)];
  if (clicks > most)
    throw new Error(
      `${entry.id} clicks from one position to the next, so its "step" counts positions, and ${size} is too many. Give 1 to ${most}, or leave it out`,
    );
  return new Array(clicks).fill(up ? "INC" : "DEC");
}

/** The argument as DCS-BIOS spells it, if the control takes it. A position may be given by its label. */
export function accepted(entry: Entry, given: string): string | undefined {
  const word = given.toUpperCase();
  const label = entry.positions.findIndex((position) => position.toUpperCase() === word);
  const position = /^\d+$/.test(word) ? Number(word) : label >= 0 ? label : ["FALSE", "TRUE"].indexOf(word);
  if (position >= 0 && position <= (entry.most ?? -1)) return String(position);
  if (entry.variableStep && /^[+-]\d+$/.test(word) && Math.abs(Number(word)) <= FULL_TURN) return word;
  if (word === "INC" || word === "DEC") return stepOf(entry, word === "INC")[0];
  if (entry.takesText && FREQUENCY.test(given)) return given;
  return entry.actions.find((action) => action.toUpperCase() === word);
}

/** What a bare identifier means under each key. Under any other, it is a push. */
const IMPLIED: Readonly<Record<string, string>> = {
  up: "INC",
  down: "DEC",
  on: "1",
  off: "0",
  release: "0",
  toggle: "TOGGLE",
};

/** `ID ARGUMENT`, `ID=ARGUMENT` or `ID`. */
export function parseCommand(text: string, reference: Reference, key: string): Command {
  const [, id = "", rest = ""] = /^\s*([^\s=]*)\s*=?\s*(.*)$/s.exec(text.slice(0, 200)) ?? [];
  const entries = inputsOf(id, reference);
  const [{ id: name }] = entries;
  // Some buttons have no positions, and one action that is the whole push.
  const sole = entries[0].most === undefined && entries[0].actions.length === 1 ? entries[0].actions[0] : undefined;
  const given = rest.trim() || IMPLIED[key] || sole;
  if (given === undefined && key !== "positions" && entries.some(({ most }) => most === 1))
    return { name, momentary: true };
  // It is kept as it was given, since a label or a step may mean something else in each aircraft.
  if (given && entries.some((entry) => accepted(entry, given))) return { name, value: given };
  const fault = rest.trim() ? `${name} does not take "${rest.trim()}"` : `say what ${name} is to do, after a space`;
  throw new Error(`${fault}. It takes ${argumentsOf(entries[0]).join(", ")}`);
}

export function controlSpec(text: string, reference: Reference): ControlSpec {
  const entries = inputsOf(text, reference);
  const [entry] = entries;
  const { id: name } = entry;
  const most = Math.max(...entries.map((candidate) => candidate.most ?? 0));
  const steps = stepOf(entry, true).length > 0;
  if (most === 0 && !steps)
    throw new Error(`${name} has no positions. Send it a command: it takes ${argumentsOf(entry).join(", ")}`);
  return {
    name,
    // An endless knob shows how far it has turned, which is not what it sets.
    state: most > 0 && entry.number ? name : undefined,
    range: most > 0 ? [0, most] : undefined,
    step: steps ? (up, size) => stepOf(entry, up, size).map((value) => ({ name, value })) : undefined,
    unsettable:
      most > 0 ? undefined : `${name} has no positions, and can only be turned. Use an encoder with no "range"`,
  };
}
