// What NCalc makes of a formula into which values have been pasted.
import { cases } from "../cases.ts";
import { branchesOf, choice } from "../logic.ts";
import { merged, type Pasted } from "../pasting.ts";
import { bounded, repeatable, type Scope } from "../scope.ts";
import { call, constant, type Term, TRUE } from "../term.ts";
import { join } from "../texts.ts";
import { parse } from "./parser.ts";
import { tokenize } from "./tokens.ts";
import { translate } from "./translate.ts";
import { toText, type Value } from "./values.ts";

export interface Outcome {
  /** A number or a text. It means nothing while it fails. */
  readonly result: Term;
  /** When NCalc gives up. */
  readonly fails: Term;
}

/** How many times a formula is taken apart by the texts that a value may be. After that, they are told apart as it runs. */
const MOST_SPLITS = 12;
/** Where the error in a sum's last digit would make a whole number's difference. */
const CUTS_OFF = /Floor|Ceiling|Truncate|%/;

function resultOf(value: Value, scope: Scope): Term {
  const { term, branches } = value;
  if (!branches) return toText(value);
  return bounded(choice(term, resultOf(branches[0], scope), resultOf(branches[1], scope)), scope);
}

/** A pasted number has 15 digits, so 0.29 * 100 is 29 by then, and not just under. */
function tidied(term: Term): Term {
  const mayBeOff = !term.whole && /^[-+*]$/.test((term.definition ?? term).operator ?? "");
  return mayBeOff ? call("round", [term, constant(10)], { type: "number" }) : term;
}

const replaced = (formula: Pasted, term: Term, by: Term): Pasted =>
  merged(formula.map((piece) => (piece === term ? by : piece)));

function evaluateWhole(given: Pasted, scope: Scope): Outcome {
  let formula = given;
  const cutsOff = given.some((piece) => typeof piece === "string" && CUTS_OFF.test(piece));
  for (const term of new Set(given)) {
    if (typeof term === "string") continue;
    const tidy = cutsOff ? tidied(term) : term;
    formula = replaced(formula, term, given.indexOf(term) === given.lastIndexOf(term) ? tidy : repeatable(tidy, scope));
  }
  const tree = parse(tokenize(formula));
  const value = tree && translate(tree, scope);
  return value ? { result: resultOf(value, scope), fails: value.fails } : { result: constant(0), fails: TRUE };
}

export function evaluate(whole: Pasted, scope: Scope): Outcome {
  let splits = 0;
  /** Outside quotes, a text becomes a part of the formula, so each that a value may be is tried in its place. */
  function visit(formula: Pasted): Outcome {
    const unquoted = tokenize(formula).flatMap((token) => (token.kind === "number" ? token.pieces : []));
    for (const term of new Set(unquoted)) {
      if (typeof term === "string" || term.type === "number" || splits >= MOST_SPLITS) continue;
      const branches = branchesOf(cases(term, scope));
      if (!branches) continue;
      splits++;
      const [condition, first, second] = branches;
      const [a, b] = [visit(replaced(formula, term, first)), visit(replaced(formula, term, second))];
      const result = a.fails.value ? b.result : b.fails.value ? a.result : choice(condition, a.result, b.result);
      return { result: bounded(result, scope), fails: choice(condition, a.fails, b.fails) };
    }
    return evaluateWhole(formula, scope);
  }
  return visit(whole);
}

/** The result, or the formula's own text where NCalc gives up. */
export function evaluateOrText(formula: Pasted, scope: Scope): Term {
  const { result, fails } = evaluate(formula, scope);
  return choice(fails, join(formula), result);
}
