// A row's preconditions, as one condition.
import type { Precondition } from "../project.ts";
import { byType } from "./cases.ts";
import { COMPARISONS, compareTexts } from "./comparison.ts";
import { allOf, anyOf, choice, compare } from "./logic.ts";
import { evaluateOrText } from "./ncalc/mod.ts";
import { paste, placeholder } from "./pasting.ts";
import { bounded, type Scope } from "./scope.ts";
import { constant, FALSE, type Term, TRUE } from "./term.ts";
import { asNumber, isNumber, sameText } from "./texts.ts";

/** A comparison that cannot be made leaves the value as it is, and then the precondition holds if that is 1. */
function holds(value: Term, { type, operand, value: given }: Precondition, own: Term, scope: Scope): Term {
  const isFormula = type === "config" && given.includes("$");
  const wanted = isFormula ? evaluateOrText(paste(given, [placeholder("$", own)]), scope) : constant(given);
  const isNumeric = isNumber(wanted);
  function number(term: Term): Term {
    const isOne = compare("==", term, constant(1));
    if (isNumeric.value === false) {
      scope.note(`A precondition compares a number with "${given}". As in MobiFlight, it holds while the number is 1.`);
      return isOne;
    }
    const operator = COMPARISONS.get(operand);
    return choice(
      isNumeric,
      operator ? compare(operator, term, asNumber(wanted)) : compare(">", term, constant(0)),
      isOne,
    );
  }
  function text(term: Term): Term {
    const asTexts = compareTexts(operand, term, wanted);
    if (type !== "config") return asTexts ?? sameText(term, constant("1"));
    // A row's value is kept as a text, and is a number again if it reads as one, as 007 does.
    const readsAsNumber = isNumber(term);
    if (readsAsNumber.value === true) return number(asNumber(term));
    if (readsAsNumber.value === false || isNumeric.value === false) return asTexts ?? FALSE;
    return choice(readsAsNumber, number(asNumber(term)), asTexts ?? FALSE);
  }
  return byType(value, scope, { number, text, guess: isNumeric.value === false ? "text" : "number" });
}

/**
 * They are joined from left to right, and `and` is no stronger than `or`. One that `resolve` has no term for repeats the
 * one before. `own` is the row's own value, if it has one. Undefined is always.
 */
export function condition(
  preconditions: readonly Precondition[],
  resolve: (precondition: Precondition) => Term | undefined,
  own: Term | undefined,
  scope: Scope,
): Term | undefined {
  let [all, last, logic] = [TRUE, TRUE, "and"];
  for (const precondition of preconditions) {
    const value = resolve(precondition);
    const isEmptyRow = precondition.type === "config" && value?.value === "";
    if (value && !isEmptyRow) last = holds(value, precondition, own ?? constant(0), scope);
    all = (logic === "or" ? anyOf : allOf)([bounded(all, scope), last]);
    logic = precondition.logic;
  }
  return all.value === true ? undefined : all;
}
