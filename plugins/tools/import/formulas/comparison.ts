// The comparison modifier.
import type { Modifier } from "../project.ts";
import { byType } from "./cases.ts";
import { parseNumber } from "./dotnet.ts";
import { type Comparison, choice, compare, not } from "./logic.ts";
import { evaluate } from "./ncalc/mod.ts";
import { type Pasted, paste, placeholder } from "./pasting.ts";
import { repeatable, type Scope } from "./scope.ts";
import { constant, type Term } from "./term.ts";
import { join, reread, sameText } from "./texts.ts";

type Settings = Extract<Modifier, { type: "comparison" }>;

/** By MobiFlight's spellings. */
export const COMPARISONS: ReadonlyMap<string, Comparison> = new Map([
  ["=", "=="],
  ["!=", "!="],
  ["<", "<"],
  ["<=", "<="],
  [">", ">"],
  [">=", ">="],
]);

/** Texts can only be the same or not. Undefined for any other operand. */
export function compareTexts(operand: string, a: Term, b: Term): Term | undefined {
  if (operand === "=") return sameText(a, b);
  return operand === "!=" ? not(sameText(a, b)) : undefined;
}

const usesValue = ({ ifValue, elseValue }: Settings): boolean =>
  [ifValue, elseValue].some((text) => text === "" || text.includes("$"));

function ofNumber(given: Term, settings: Settings, scope: Scope): Term {
  const limit = parseNumber(settings.value);
  if (limit === undefined) {
    if (settings.value !== "")
      scope.note(`MobiFlight skips the comparison of a number with "${settings.value}", which is no plain number.`);
    return given;
  }
  const operator = COMPARISONS.get(settings.operand);
  if (!operator) return choice(compare(">", given, constant(0)), constant(1), constant(0));
  const value = usesValue(settings) ? repeatable(given, scope) : given;
  function side(text: string): Term {
    const formula: Pasted = paste(text || "$", [placeholder("$", value), ...scope.references]);
    const { result, fails } = evaluate(formula, scope);
    if (fails.value === true && /\w\(/.test(text))
      scope.note(`MobiFlight cannot work out "${text}", and takes it for a text.`);
    return reread(choice(fails, join(formula), result));
  }
  return choice(compare(operator, value, constant(limit)), side(settings.ifValue), side(settings.elseValue));
}

/** Nothing is worked out, so quotes stay. Here the references are pasted before the value. */
function ofText(given: Term, settings: Settings, scope: Scope): Term {
  if (settings.operand !== "=" && settings.operand !== "!=") return given;
  const value = usesValue(settings) ? repeatable(given, scope) : given;
  const side = (text: string): Term =>
    text === "" ? value : join(paste(text, [...scope.references, placeholder("$", value)]));
  const condition = compareTexts(settings.operand, value, join(paste(settings.value, scope.references))) as Term;
  return choice(condition, side(settings.ifValue), side(settings.elseValue));
}

export function compared(value: Term, settings: Settings, scope: Scope): Term {
  return byType(value, scope, {
    number: (number) => ofNumber(number, settings, scope),
    text: (text) => ofText(text, settings, scope),
    guess: settings.value !== "" && parseNumber(settings.value) === undefined ? "text" : "number",
  });
}
