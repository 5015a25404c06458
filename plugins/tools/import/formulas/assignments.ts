// What an action sets a variable or a dataref to.
import { plainNumber } from "./dotnet.ts";
import { choice, eachResult } from "./logic.ts";
import { evaluateOrText } from "./ncalc/mod.ts";
import { paste, placeholder } from "./pasting.ts";
import type { Scope } from "./scope.ts";
import { constant, type Term } from "./term.ts";
import { asNumber, asText, isNumber } from "./texts.ts";

export interface Assignment {
  /** What `$` stands for. */
  readonly current: Term;
  /** What `@` stands for. */
  readonly event: Term;
  readonly isText: boolean;
  readonly target: "variable" | "dataref";
}

/** Where a number is needed and the formula gives none, it is `current`. */
export function assigned(formula: string, { current, event, isText, target }: Assignment, scope: Scope): Term {
  // With nothing to paste, MobiFlight takes the text as it stands.
  const isWorkedOut =
    plainNumber(formula) === undefined &&
    (/[$@]/.test(formula) || scope.references.some((reference) => reference.term()));
  const placeholders = [placeholder("@", event), placeholder("$", current), ...scope.references];
  const value = isWorkedOut ? evaluateOrText(paste(formula, placeholders), scope) : constant(formula);
  if (isText) return eachResult(value, asText);
  if (isNumber(value).value === false)
    scope.note(`MobiFlight gets no number from "${formula}", so the ${target} stays as it is.`);
  return eachResult(value, (result) => choice(isNumber(result), asNumber(result), current));
}

/** The number that a term adds to `current`, if that is all it does. */
export function stepOf(term: Term, current: Term): number | undefined {
  const isCurrent = (other: Term | undefined): boolean => other?.source === current.source;
  if (isCurrent(term)) return 0;
  const [a, b] = term.operands;
  if (term.operator === "+" && isCurrent(b) && typeof a?.value === "number") return a.value;
  if (!isCurrent(a) || typeof b?.value !== "number") return undefined;
  return term.operator === "+" ? b.value : term.operator === "-" ? -b.value : undefined;
}
