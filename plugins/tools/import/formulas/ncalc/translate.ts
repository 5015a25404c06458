// Turns the tree of a formula into a term.
import { CannotImport } from "../../cannot_import.ts";
import { allOf, anyOf, not } from "../logic.ts";
import type { Pasted } from "../pasting.ts";
import { bounded, isLarge, type Scope } from "../scope.ts";
import { constant, type Term, tooLong } from "../term.ts";
import { asNumber, isNumber, join } from "../texts.ts";
import { FUNCTIONS } from "./functions.ts";
import { OPERATORS, type Operation } from "./operators.ts";
import type { Tree } from "./parser.ts";
import { chosen, FAILED, failing, hasFailed, isWhole, toTruth, truth, typed, type Value } from "./values.ts";

/** Each operand that may be a text or a number doubles the work. */
const MOST_STEPS = 20_000;

/** Digits, a pasted value, or several of them run together, as in `1$` or `#.$`. */
function number(pieces: Pasted): Value {
  const [only] = pieces;
  const hasPoint = pieces.some((piece) => typeof piece === "string" && /\D/.test(piece));
  if (pieces.length === 1 && typeof only === "string")
    return typed("number", constant(Number(only)), constant(!hasPoint));
  const terms = pieces.filter((piece) => typeof piece !== "string");
  if (pieces.some((piece) => typeof piece === "string" && /e/i.test(piece)))
    throw new CannotImport("its formula puts a value next to an exponent. Write it with * and Pow");
  const term = asNumber(pieces.length === 1 ? (only as Term) : join(pieces));
  // A name of unknown type is taken for a number, since it is used as one.
  const texts = terms.filter(({ type, definition, name }) => type === "text" || definition || !name);
  const value = typed("number", term, hasPoint ? constant(false) : isWhole(term));
  // With two points, or a minus after a point, it is no number.
  const mayBreak = pieces.length > 1 && (hasPoint || terms.length > 1) && !terms.every(({ whole }) => whole);
  return failing(value, ...(mayBreak ? [join(pieces)] : texts).map((text) => not(isNumber(text))));
}

export function translate(root: Tree, scope: Scope): Value {
  let steps = 0;

  /** Once for each type that its operands may have. */
  function apply(operation: Operation, operands: readonly Value[]): Value {
    if (++steps > MOST_STEPS) throw tooLong();
    if (operands.some(hasFailed)) return FAILED;
    const index = operands.findIndex(({ branches }) => branches);
    const { term, branches } = operands[index] ?? {};
    const side = (value: Value): Value => apply(operation, operands.with(index, value));
    const result = term && branches ? chosen(term, side(branches[0]), side(branches[1])) : operation(...operands);
    return failing(result, ...operands.map(({ fails }) => fails));
  }

  const condition = (tree: Tree): Value => apply(toTruth, [visit(tree)]);

  function called(name: string, operands: readonly Tree[]): Value {
    const [first, second, third] = operands as [Tree, Tree, Tree];
    if (name === "if") {
      const test = operands.length === 3 ? condition(first) : FAILED;
      if (hasFailed(test)) return FAILED;
      if (test.term.value !== undefined) return failing(visit(test.term.value ? second : third), test.fails);
      return failing(chosen(test.term, visit(second), visit(third)), test.fails);
    }
    if (name === "and" || name === "or") {
      const [a, b] = [condition(first), condition(second)];
      const needsSecond = name === "and" ? a.term : not(a.term);
      return failing(truth((name === "and" ? allOf : anyOf)([a.term, b.term])), a.fails, allOf([needsSecond, b.fails]));
    }
    const operation = OPERATORS.get(name) ?? FUNCTIONS.get(name);
    return operation ? apply(operation, operands.map(visit)) : FAILED;
  }

  function visit(tree: Tree): Value {
    switch (tree.kind) {
      case "number":
        return number(tree.pieces);
      case "text":
        return typed("text", join(tree.pieces));
      case "call": {
        const value = called(tree.name, tree.operands);
        const term = bounded(value.term, scope);
        return { ...value, term, isInteger: isLarge(value.isInteger) ? isWhole(term) : value.isInteger };
      }
      default:
        // Any other word is a parameter, and MobiFlight gives none.
        return tree.text === "true" || tree.text === "false" ? truth(constant(tree.text === "true")) : FAILED;
    }
  }

  return visit(root);
}
