// One file of DCS-BIOS's control reference.
import { v } from "cockpit";
import type { Field } from "./memory.ts";

/** One control of one module. */
export interface Entry {
  readonly id: string;
  readonly module: string;
  /** Its panel, and what it is. */
  readonly description: string;
  readonly number: (Field & { readonly most: number }) | undefined;
  readonly text: (Field & { readonly length: number }) | undefined;
  /** The highest position that it can be set to, if it can. */
  readonly most: number | undefined;
  readonly fixedStep: boolean;
  /** The usual size of a step, for one that takes steps of any size. */
  readonly variableStep: number | undefined;
  readonly actions: readonly string[];
  readonly takesText: boolean;
  /** DCS-BIOS sets it by flipping it if it differs, so one position sent twice in a frame flips it back. */
  readonly flips: boolean;
  readonly positions: readonly string[];
}

const word = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(0xffff));
const optionalWord = v.fallback(v.optional(word), undefined);
const label = v.fallback(v.string(), "");

const CONTROL = v.object({
  description: label,
  control_type: label,
  positions: v.fallback(v.array(v.string()), []),
  inputs: v.array(
    v.object({ interface: v.string(), max_value: optionalWord, suggested_step: optionalWord, argument: label }),
  ),
  outputs: v.array(
    v.object({
      type: v.string(),
      address: word,
      mask: optionalWord,
      shift_by: optionalWord,
      max_value: optionalWord,
      max_length: optionalWord,
    }),
  ),
});

const USUAL_STEP = 3200;

function entryOf(module: string, panel: string, id: string, control: v.InferOutput<typeof CONTROL>): Entry {
  const { inputs, outputs, positions } = control;
  const input = (kind: string) => inputs.find((candidate) => candidate.interface === kind);
  const [number, text] = ["integer", "string"].map((type) => outputs.find((output) => output.type === type));
  const variable = input("variable_step");
  const most = input("set_state")?.max_value;
  // The reference gives steps to the A-10C's magnetically held switches, and DCS-BIOS ignores them.
  const ignoresSteps = control.control_type === "electrically_held_switch" && most !== undefined;
  return {
    id,
    module,
    description: `${panel}: ${control.description}`,
    number: number && {
      address: number.address,
      mask: number.mask ?? 0xffff,
      shift: number.shift_by ?? 0,
      most: number.max_value ?? 0xffff,
    },
    text: text && { address: text.address, length: text.max_length ?? 0 },
    most,
    fixedStep: input("fixed_step") !== undefined && !ignoresSteps,
    variableStep: variable && (variable.suggested_step || USUAL_STEP),
    actions: inputs.flatMap((candidate) => (candidate.interface === "action" && candidate.argument) || []),
    takesText: input("set_string") !== undefined,
    flips: control.control_type === "action" && most !== undefined,
    positions,
  };
}

/** A text or a list gives no entries: a long text would give one for every letter. */
export function membersOf(json: unknown): [string, unknown][] {
  return typeof json === "object" && json !== null && !Array.isArray(json) ? Object.entries(json) : [];
}

/** Reads a module's parsed JSON. What is not shaped like a control is left out. */
export function readModule(module: string, json: unknown): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const [panel, controls] of membersOf(json)) {
    for (const [id, control] of membersOf(controls)) {
      const result = v.safeParse(CONTROL, control);
      if (result.success && /^[!-~]+$/.test(id)) entries.set(id, entryOf(module, panel, id, result.output));
    }
  }
  return entries;
}

/** The arguments that it takes, for people. */
export function argumentsOf({ most, fixedStep, variableStep, actions, takesText, positions }: Entry): string[] {
  // A number always means a position, so a label that is one cannot be typed.
  const numbered = (label: string, position: number): string =>
    /^\d+$/.test(label) ? `${position} for "${label}"` : label;
  const labels = positions.length > 0 ? ` (${positions.map(numbered).join(", ")})` : "";
  return [
    ...(most === undefined ? [] : [`0 to ${most}${labels}`]),
    ...(fixedStep ? ["INC", "DEC"] : []),
    ...(variableStep ? [`+${variableStep}`, `-${variableStep}`] : []),
    ...actions,
    ...(takesText ? ["a frequency, such as 251.000"] : []),
  ];
}

/** A line for `cockpit list`. */
export function describe(entry: Entry): string {
  const { number, text } = entry;
  const shows = [number && `0 to ${number.most}`, text && "text"].filter(Boolean).join(" or ");
  const takes = argumentsOf(entry).join(", ");
  return [`${entry.module}, ${entry.description}`, shows && `Shows ${shows}`, takes && `Takes ${takes}`]
    .filter(Boolean)
    .join(". ");
}
