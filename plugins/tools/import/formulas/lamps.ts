// When a value lights a lamp, and how brightly.
import type { Keys } from "../keys.ts";
import { allOf, branchesOf, choice, compare, not } from "./logic.ts";
import { absolute } from "./numbers.ts";
import { constant, FALSE, type Term, written } from "./term.ts";
import { asNumber, isNumber, sameText } from "./texts.ts";

export type LampRule = "pin" | "shifter" | "joystick";

const ZERO = constant(0);
const FULL = 255;

/** A shift register rounds the value, and a joystick cuts its decimals off. An action needs exactly 1. */
function isNumberOn(number: Term, rule: LampRule | "action"): Term {
  if (rule === "action") return compare("==", number, constant(1));
  if (rule === "joystick") return compare(">=", number, constant(1));
  return rule === "pin" || number.whole ? compare("!=", number, ZERO) : compare(">", absolute(number), constant(0.5));
}

export function isOn(value: Term, rule: LampRule | "action"): Term {
  const branches = branchesOf(value);
  const isSimple = value.type === "number" && (rule !== "shifter" || value.whole);
  if (branches && !isSimple) return choice(branches[0], isOn(branches[1], rule), isOn(branches[2], rule));
  if (value.type === "number" || (value.type === "any" && !value.definition)) return isNumberOn(asNumber(value), rule);
  // On a pin, any text but 0 is on.
  if (rule === "pin") return not(sameText(value, constant("0")));
  const isNumeric = isNumber(value);
  return isNumeric.value === false ? FALSE : allOf([isNumeric, isNumberOn(asNumber(value), rule)]);
}

export function lampKeys(value: Term, rule: LampRule): Keys {
  const on = isOn(value, rule);
  const [left, right] = on.operands;
  // A lamp is lit by any number but 0 as it is.
  return { shows: written(on.operator === "!=" && right?.value === 0 && left ? left : on) };
}

export function dimmerKeys(value: Term, { brightness, pwm }: { brightness: number; pwm: boolean }): Keys {
  const level = pwm ? asNumber(value) : choice(isOn(value, "pin"), constant(brightness), ZERO);
  return { shows: written(level), range: [0, FULL] };
}
