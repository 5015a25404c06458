// Texts as terms, and the ways between a text and a number.
import { formatNumber, parseNumber, plainNumber } from "./dotnet.ts";
import { allOf, branchesOf, compare, eachResult, isMostlyConstant, resultsOf } from "./logic.ts";
import { limits } from "./numbers.ts";
import { call, constant, FALSE, type Facts, type Term, TRUE } from "./term.ts";

const TEXT: Facts = { type: "text" };
const NUMBER: Facts = { type: "number" };

/** A constant as MobiFlight writes it. */
export const textOf = ({ value }: Term): string | undefined =>
  typeof value === "number" ? formatNumber(value) : value?.toString();

const partsOf = (term: Term): readonly Term[] => (term.operator === "join" ? term.operands : [term]);

/** For a function that takes a number for a text by itself. */
export const unjoined = (term: Term): Term => (partsOf(term).length === 1 ? (partsOf(term)[0] as Term) : term);

export function join(pieces: readonly (Term | string)[]): Term {
  const parts: Term[] = [];
  for (const part of pieces.flatMap((piece) => (typeof piece === "string" ? constant(piece) : partsOf(piece)))) {
    const [text, before] = [textOf(part), parts.at(-1)?.value];
    if (text === undefined) parts.push(part);
    else if (before !== undefined) parts[parts.length - 1] = constant(before + text);
    else if (text !== "") parts.push(constant(text));
  }
  const [only = constant("")] = parts;
  return parts.length <= 1 && only.type === "text" ? { ...only, mayBeNumber: false } : call("join", parts, TEXT);
}

export const asText = (term: Term): Term => join([term]);

export const lengthOf = (term: Term): Term => call("length", [unjoined(term)], NUMBER);

/** The most characters that it can have. */
export function longest(term: Term): number {
  if (term.value !== undefined) return (textOf(term) as string).length;
  if (term.type === "number" && term.whole)
    return Math.max(...limits(term).map((end) => (Math.abs(end) < 1e15 ? String(end).length : Infinity)));
  const [first, second, third] = term.operands;
  switch (term.operator) {
    case "if":
      return Math.max(...resultsOf(term).map(longest));
    case "join":
      return term.operands.reduce((sum, part) => sum + longest(part), 0);
    case "substring":
      return third ? Number(third.value) - Number(second?.value) : Infinity;
    case "padLeft":
    case "padRight":
      return Math.max(longest(first as Term), Number(second?.value));
    default:
      return Infinity;
  }
}

/** A negative place counts from the end. */
export function substring(term: Term, start: number, end?: number): Term {
  const text = textOf(term);
  if (text !== undefined) return constant(text.slice(start, end));
  const most = longest(term);
  if (start === 0 ? (end ?? Infinity) >= most : end === undefined && -start >= most) return asText(term);
  return call("substring", [unjoined(term), ...(end === undefined ? [start] : [start, end]).map(constant)], TEXT);
}

export function padded(name: "padLeft" | "padRight", term: Term, width: number, filler: string): Term {
  const text = textOf(term);
  if (text !== undefined) return constant(text[name === "padLeft" ? "padStart" : "padEnd"](width, filler));
  return call(name, [unjoined(term), constant(width), ...(filler === " " ? [] : [constant(filler)])], TEXT);
}

/** What a text was made from, if it only has zeros or spaces put before it, or spaces after. */
function unpadded(term: Term): Term | undefined {
  const [first, , filler] = term.operands;
  if (term.operator === "padLeft" && /^[0 ]$/.test(String(filler?.value ?? " "))) return first;
  if (term.operator === "padRight" && !filler) return first;
  if (term.operator !== "join") return undefined;
  const isPadding = ({ value }: Term, index: number): boolean =>
    typeof value === "string" &&
    (index === 0 ? /^ *0*$/ : /^ +$/).test(value) &&
    (index === 0 || index === term.operands.length - 1);
  const [only, ...others] = term.operands.filter((part, index) => !isPadding(part, index));
  return others.length === 0 ? only : undefined;
}

const hasLetters = (term: Term): boolean => partsOf(term).some((part) => /[^-+\d. ]/.test(textOf(part) ?? ""));

/** By definition, since many named values may lead to one. */
const areNumbers = new WeakMap<Term, Term>();

/** Whether it is a number, or a text that reads as one. */
export function isNumber(term: Term): Term {
  if (typeof term.value === "string") return constant(parseNumber(term.value) !== undefined);
  if (term.type === "number") return TRUE;
  if (branchesOf(term)) return eachResult(term, isNumber);
  const inner = term.operator === "substring" && term.operands[1]?.value === 0 ? term.operands[0] : undefined;
  if (inner?.type === "number") return TRUE;
  const bare = unpadded(term);
  if (bare) return isNumber(bare);
  if (hasLetters(term)) return FALSE;
  const { definition } = term;
  if (definition && !areNumbers.has(definition)) areNumbers.set(definition, isNumber(definition));
  const settled = definition && areNumbers.get(definition);
  return settled?.value === undefined ? call("isNumber", [term], NUMBER) : settled;
}

/** It is unknown for a text that is no number. */
export function asNumber(term: Term): Term {
  if (term.type === "number") return term;
  const number = typeof term.value === "string" ? parseNumber(term.value) : undefined;
  if (number !== undefined) return constant(number);
  if (branchesOf(term) && isNumber(term).value === true) return eachResult(term, asNumber);
  const bare = unpadded(term);
  if (bare) return asNumber(bare);
  return term.type === "any" && term.name && !term.definition ? { ...term, ...NUMBER } : call("number", [term], NUMBER);
}

/** Whether it is a number as MobiFlight would write one: with no zero or space to spare. */
export function isPlainNumber(term: Term): Term {
  return allOf([isNumber(term), compare("==", lengthOf(call("number", [term], NUMBER)), lengthOf(term))]);
}

/** A formula's result as the next modifier gets it: a text that is a plain number is a number again. */
export function reread(term: Term): Term {
  return eachResult(term, (result) => {
    if (typeof result.value === "string") return constant(plainNumber(result.value) ?? result.value);
    const only = unjoined(result);
    if (only !== result) return reread(only);
    if (result.type === "number") return result;
    const texts = partsOf(result).map((part) => textOf(part) ?? "1");
    const staysText = hasLetters(result) || /^0\d| |\+|.-|\..*\./.test(texts.join(""));
    return staysText ? result : { ...result, mayBeNumber: true };
  });
}

const mayHaveSpaces = (term: Term): boolean =>
  typeof term.value === "string"
    ? term.value !== term.value.trim()
    : (term.operator?.startsWith("pad") && !term.operands[2]) ||
      (branchesOf(term) ? resultsOf(term) : term.operands).some(mayHaveSpaces) ||
      (term.definition !== undefined &&
        resultsOf(term.definition).some(({ value }) => typeof value === "string" && value !== value.trim()));

/** Character for character. The rig's == overlooks spaces at the ends, so the lengths are compared where there may be some. */
export function sameText(a: Term, b: Term): Term {
  const [first, second] = [textOf(a), textOf(b)];
  if (first !== undefined) return second === undefined ? sameText(b, a) : constant(first === second);
  const only = unjoined(a);
  if (second !== undefined && only.type === "number") {
    const number = plainNumber(second);
    return number === undefined ? FALSE : compare("==", only, constant(number));
  }
  if (second !== undefined && branchesOf(only) && isMostlyConstant(only))
    return eachResult(only, (result) => sameText(result, b));
  if (second === "") return compare("==", lengthOf(only), constant(0));
  const same = call("==", [asText(a), asText(b)], NUMBER);
  if (!mayHaveSpaces(a) && !mayHaveSpaces(b)) return same;
  const length = second === undefined ? lengthOf(b) : constant(second.length);
  return allOf([same, call("==", [lengthOf(only), length], NUMBER)]);
}
