// The names that SimConnect takes by itself: variables, events and input events.
import type { Command, Scalar } from "cockpit";
import { checkUnit } from "./units.ts";

/** A longer name would overrun its field, and node-simconnect does not check. */
const NAME = /^[\x20-\x7e\xa0-\xff]{1,255}$/;

/** Not a variable of the simulator's: we answer it, with "MSFS", or "FSX" for that and Prepar3D. */
export const EDITION = "COCKPIT EDITION, string";

/** Variables that are text, whatever unit is asked for. */
const TEXT =
  /^(TITLE|CATEGORY|ATC (ID|MODEL|TYPE|AIRLINE|FLIGHT NUMBER)|(NAV|ADF) (IDENT|NAME)|GPS WP (NEXT|PREV) ID)(:\d+)?$/i;
/** An L: variable's name may contain almost any sign, so there a sign is refused only if a number follows it. */
const [OPERATOR, OPERATOR_IN_LOCAL] = [/[<>=!&|*+()]/, /[<>=] ?-?[\d.]+$| [-*+/] [\d.]+$/];

/** HubHop leaves an engine's or a radio's number open, for the builder to fill in. */
const TEMPLATE = /^A:(.+):index$/i;

/** Any other name stays as it is. */
export const withFirstIndex = (name: string): string => name.replace(TEMPLATE, "$1:1");

/** The name and the unit, which is empty if none is given, of a variable's canonical name. */
export function splitVariable(variable: string): { name: string; unit: string } {
  const [name = "", unit = ""] = variable.split(", ");
  return { name, unit };
}

/** Variables and events are told apart by this: no event has a space, a comma or a prefix. */
export function isVariable(name: string): boolean {
  return /[ ,]|^[LB]:/.test(name);
}

/** Throws for what no simulator would take. `unit` is in lower case. */
function checkVariable(name: string, unit: string): void {
  const local = name.startsWith("L:");
  if ((local ? OPERATOR_IN_LOCAL : OPERATOR).test(name) || OPERATOR.test(unit))
    throw new Error(
      `"${(unit ? `${name}, ${unit}` : name).slice(0, 80)}" holds a comparison or a sum, and SimConnect takes only a name and a unit. Give the device its own "range", "equals" or "invert", or work the value out in a binding`,
    );
  if (/^K:/i.test(name))
    throw new Error(`${name} is an event, which can be sent but not read. Name a variable and its unit`);
  if (/^H:/i.test(name))
    throw new Error(`${name} is an event, which can be sent but not read or set. Name an L: variable that shows it`);
  if (/:index$/i.test(name))
    throw new Error(`put a number in place of "index", as in "${name.replace(/index$/i, "1")}"`);
  if (TEXT.test(name) && unit !== "string") throw new Error(`${name} is text. Write "${name}, string"`);
  // An aircraft's author may have written any word for the unit of an L: variable.
  if (unit !== "" && !local && !name.startsWith("B:")) checkUnit(unit);
}

/** Reads `NAME, unit`, also as gauge code writes it: `(A:NAME, unit)`. */
export function plainVariable(text: string): string {
  const [name = "", unit = "", ...rest] = text
    .trim()
    .replace(/^\((.*)\)$/s, "$1")
    .split(",")
    .map((part) => part.trim());
  const bare = name.replace(/^A:/i, "").replace(/^[lb]:/, (prefix) => prefix.toUpperCase());
  if (
    !NAME.test(bare) ||
    bare === "B:" ||
    !NAME.test(unit || "none") ||
    rest.length > 0 ||
    (bare.includes("/") && !bare.startsWith("L:"))
  ) {
    throw new Error(
      `"${text.slice(0, 80)}" is not a SimConnect variable. Write its name and unit, such as "TURB ENG N2:1, percent"`,
    );
  }
  const lower = unit.toLowerCase();
  const template = `A:${bare}`;
  if (/^A:/i.test(name) && TEMPLATE.test(template) && unit !== "") {
    checkVariable(withFirstIndex(template), lower);
    return `${template}, ${lower === "boolean" ? "bool" : lower}`;
  }
  checkVariable(bare, lower);
  // An input event's number has no unit.
  const hasUnit = bare.startsWith("B:") ? /^(bool|boolean|string)$/.test(lower) : unit !== "";
  return !hasUnit ? bare : `${bare}, ${lower === "boolean" ? "bool" : lower}`;
}

export const isText = (variable: string): boolean => splitVariable(variable).unit === "string";

/** An event's number has 32 bits, with a sign or without. */
export const fitsEvent = (value: number): boolean => Number.isInteger(value) && value >= -(2 ** 31) && value < 2 ** 32;

export function eventCommand(text: string, data: Scalar = 0): Command {
  const name = text.trim().replace(/^K:/i, "");
  if (!NAME.test(name) || !/^#?[\w.]+$/.test(name)) {
    throw new Error(
      `"${text.slice(0, 80)}" is not a SimConnect event. Write one such as "GEAR_UP", or set a variable with "NAME, unit=VALUE"`,
    );
  }
  const value = Number(data);
  if (data === "" || !fitsEvent(value)) throw new Error(`event ${name} takes a whole number, not "${data}"`);
  return { name, value };
}

export function writeCommand(variable: string, data: Scalar): Command {
  const name = plainVariable(variable);
  // Reading the wrong engine is seen, and does no harm. Setting it may.
  if (TEMPLATE.test(splitVariable(name).name)) checkVariable(name.slice(2).replace(/,.*/, ""), "");
  if (isText(name)) throw new Error(`${name} is text, and only numbers can be set`);
  if (typeof data === "string" || !Number.isFinite(Number(data)))
    throw new Error(`${name} takes a number, not "${data}"`);
  return { name: isVariable(name) ? name : `${name}, number`, value: Number(data) };
}

const MOST_NUMBERS = 5;

/** An event with several numbers, of which `@` is a lever's. They are part of its name, as in `EVENT=3,50`. */
export function eventWithNumbers(text: string, numbers: readonly string[]): Command {
  const { name } = eventCommand(text);
  if (numbers.length > MOST_NUMBERS)
    throw new Error(`event ${name} is given ${numbers.length} numbers, and the limit is ${MOST_NUMBERS}`);
  const spelt = numbers.map((number) => (number.trim() === "@" ? "@" : eventCommand(name, number.trim()).value));
  return { name: `${name}=${spelt.join(",")}` };
}
