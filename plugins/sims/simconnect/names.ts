// How values, commands and controls are written in bindings and rigs, and which way each one goes.
import { type Command, type ControlSpec, parseAssignment } from "cockpit";
import { checkAction, checkExpression, isCode, tidyCode } from "./names/code.ts";
import { eventCommand, eventWithNumbers, isText, isVariable, plainVariable, writeCommand } from "./names/plain.ts";

export { isVariable, splitVariable } from "./names/plain.ts";

/** The module has this many slots for one client's numbers. */
export const MOST_EXPRESSIONS = 1024;
/** A pot's travel in MobiFlight, which presets scale for themselves. */
const PRESET_RANGE = [0, 1023] as const;
/** Such as (E:ZULU TIME, seconds), which only code can read. */
const OTHER_VARIABLE = /^\(\s*[C-GIJM-Z]:/i;
const ONE_WRITE = /^((?:(?:-?\d+(?:\.\d+)?|@) ?)*)\( ?> ?([AHKL]):([^()@]+)\)$/i;

/** `code` goes through the WASM module, and the others do not. */
export type Kind = "variable" | "event" | "input event" | "code";

/** For a name in its one spelling. */
export function kindOf(name: string): Kind {
  if (name.startsWith("L:")) return "variable";
  if (name.startsWith("B:")) return "input event";
  if (name.startsWith("H:") || name.includes("(")) return "code";
  return isVariable(name) && !name.includes("=") ? "variable" : "event";
}

/** Reads `NAME, unit`, `L:NAME`, `B:NAME`, or code that gives a number. */
export function variableName(text: string): string {
  const isOther = (text: string): boolean => isCode(text) || OTHER_VARIABLE.test(text.trim());
  if (!isOther(text)) return plainVariable(text);
  const code = tidyCode(text);
  // It may have been one variable and a comment.
  if (!isOther(code)) return plainVariable(code);
  checkExpression(code);
  return code;
}

export const valueType = (name: string): "number" | "text" =>
  kindOf(name) !== "code" && isText(name) ? "text" : "number";

function htmlEvent(text: string): Command {
  const name = text.trim().slice(2).trim();
  if (!/^[!-~]{1,255}$/.test(name) || /[()=@{}',]/.test(name))
    throw new Error(
      `"${text.slice(0, 80)}" is not an H: event. Write its name alone, such as "H:AS1000_PFD_SOFTKEYS_1": it takes no number`,
    );
  return { name: `H:${name}` };
}

/** The same as tidy code with no need of the module, if it is one event or one write with only numbers before it. */
function withoutCode(code: string): Command | undefined {
  const [, before = "", prefix = "", target = ""] = ONE_WRITE.exec(code) ?? [];
  const numbers = before.split(" ").filter(Boolean);
  const [first = "0"] = numbers;
  const value = first === "@" ? 0 : Number(first);
  const [, count = "1", event = ""] = /^(?:(\d):)?(.*)$/.exec(target) ?? [];
  try {
    if (/H/i.test(prefix)) return numbers.length === 0 ? htmlEvent(`H:${target}`) : undefined;
    if (/[AL]/i.test(prefix)) return numbers.length <= 1 ? writeCommand(`${prefix}:${target}`, value) : undefined;
    if (prefix === "" || Math.max(numbers.length, 1) !== Number(count)) return undefined;
    // The number on top of the stack is the event's first.
    return numbers.length > 1 ? eventWithNumbers(event, numbers.toReversed()) : eventCommand(event, value);
  } catch {
    // Code takes more than SimConnect does, such as a fraction for an event.
    return undefined;
  }
}

/** `lever` says whether it has an `@`. */
function parseAny(text: string): { command: Command; lever: boolean } {
  if (isCode(text)) {
    const code = tidyCode(text);
    checkAction(code);
    return { command: withoutCode(code) ?? { name: code }, lever: code.includes("@") };
  }
  const [, event, numbers] = /^\s*((?:K:)?#?[\w.]+)\s*=(.*,.*)$/is.exec(text) ?? [];
  if (event !== undefined && numbers !== undefined)
    return { command: eventWithNumbers(event, numbers.split(",")), lever: numbers.includes("@") };
  return { command: parsePlain(text), lever: false };
}

function parsePlain(text: string): Command {
  if (/^\s*H:/i.test(text)) return htmlEvent(text);
  const { name, value } = parseAssignment(text);
  const isBracketed = /^\s*\(\s*[A-Z]:/i.test(name);
  if (value !== undefined)
    return isVariable(name.trim()) || /^\s*\(?[LB]:/i.test(name)
      ? writeCommand(name, value)
      : eventCommand(name, value);
  if (isBracketed) checkAction(name);
  return /^\s*B:/i.test(name) ? { name: writeCommand(name, 1).name } : eventCommand(name);
}

/** Reads `EVENT`, `EVENT=3`, `EVENT=3,50`, `VARIABLE, unit=VALUE`, `H:NAME`, `B:NAME`, `B:NAME=VALUE`, or code. */
export function parseCommand(text: string): Command {
  const { command, lever } = parseAny(text);
  if (lever) throw new Error('@ is a lever\'s value, so this goes under "sets". Here, put a number in its place');
  return command;
}

/** Reads what a knob or a lever sets: a variable, an event, an input event, or code with an `@`. */
export function parseControl(text: string): ControlSpec {
  const isWhole = isCode(text) || /=.*,/s.test(text);
  // A write with nothing before it can only mean the lever's value.
  const isBareWrite = /^\s*\(\s*>[^()@]*\)\s*$/.test(text);
  const { command, lever } = parseAny(isBareWrite ? `@ ${text}` : isWhole ? text : `${text}=0`);
  if (isWhole && !lever)
    throw new Error('this has no @, so it would not get the value. Put @ where that goes, as in "@ 10.23 / (>L:NAME)"');
  const { name } = command;
  const state = kindOf(name) === "variable" || kindOf(name) === "input event" ? name : undefined;
  return { name, state, ...(isCode(text) && !isBareWrite && { range: PRESET_RANGE, clamps: true }) };
}
