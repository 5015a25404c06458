// MobiFlight treats a number and a text differently, and one value may be now the one and now the other.
import { branchesOf, choice, eachResult, resultsOf } from "./logic.ts";
import { isLarge, repeatable, type Scope } from "./scope.ts";
import { constant, type Term } from "./term.ts";
import { asNumber, asText, isPlainNumber } from "./texts.ts";

/** With more results than this, a choice is sorted into its numbers and its texts, so that each is dealt with once. */
const MOST_RESULTS = 8;

/** A named value that may be a number or a text is taken by its definition, which shows when it is which. */
function opened(term: Term): Term {
  if (term.type !== "any" || !term.definition) return term;
  const inner = opened(term.definition);
  return branchesOf(inner) ? inner : term;
}

/** The choice among only those results that are wanted. */
function only(term: Term, isWanted: (result: Term) => boolean): Term | undefined {
  const branches = branchesOf(term);
  if (!branches) return isWanted(term) ? term : undefined;
  const [a, b] = [only(branches[1], isWanted), only(branches[2], isWanted)];
  return a && b ? choice(branches[0], a, b) : (a ?? b);
}

/** The same value, as a choice with few results. Each is a number or a text, or a name of unknown type. */
export function cases(value: Term, scope: Scope): Term {
  const term = eachResult(opened(value), opened);
  if (term.type === "number" || (resultsOf(term).length <= MOST_RESULTS && !isLarge(term))) return term;
  const isText = ({ type }: Term): boolean => type === "text";
  const texts = only(term, isText);
  const numbers = only(term, (result) => !isText(result));
  if (!texts) return asNumber(term);
  if (!numbers) return repeatable(texts, scope);
  const condition = eachResult(term, (result) => constant(isText(result)));
  return choice(repeatable(condition, scope), repeatable(texts, scope), repeatable(asNumber(numbers), scope));
}

export interface ByType {
  number(value: Term): Term;
  text(value: Term): Term;
  /** What a name of unknown type is taken for. It is a number by default. */
  readonly guess?: "number" | "text";
}

/** Works out one thing for a number and another for a text. */
export function byType(value: Term, scope: Scope, { number, text, guess = "number" }: ByType): Term {
  function visit(term: Term): Term {
    if (term.type === "number") return number(term);
    const branches = branchesOf(term);
    if (branches) return choice(branches[0], visit(branches[1]), visit(branches[2]));
    if (term.mayBeNumber || opened(term) !== term) {
      const short = repeatable(term, scope);
      return choice(isPlainNumber(short), number(asNumber(short)), text(asText(short)));
    }
    return term.type === "text" || guess === "text" ? text(asText(term)) : number(asNumber(term));
  }
  return visit(cases(value, scope));
}
