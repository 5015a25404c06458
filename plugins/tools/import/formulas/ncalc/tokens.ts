// Cuts a formula into tokens as NCalc 1.3.8 does. What it cannot read, it passes over without a word.
import type { Pasted } from "../pasting.ts";
import type { Term } from "../term.ts";

export type Token =
  | { readonly kind: "symbol" | "word"; readonly text: string }
  | { readonly kind: "number" | "text"; readonly pieces: Pasted };

/** Stands for a pasted term while the formula is cut up. It is a noncharacter, which no text has. */
const TERM = "\uffff";
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };
const TEXT_START = String.raw`'(?:[^'\\\0-\x1f]|\\[nrt'\\]|\\u[\da-fA-F]{4})*`;
const DIGITS = String.raw`[\d\uffff]`;

/** The first that fits is taken. Where a token breaks off, what there was of it is lost. */
const PATTERNS: readonly (readonly [Token["kind"] | "lost", RegExp])[] = [
  ["text", new RegExp(`${TEXT_START}'`, "y")],
  ["lost", new RegExp(String.raw`${TEXT_START}\\?.?`, "sy")],
  ["lost", new RegExp(String.raw`${DIGITS}*\.(?!${DIGITS})`, "y")],
  ["lost", new RegExp(String.raw`(?:${DIGITS}*\.)?${DIGITS}+[eE](?![-+]?${DIGITS})[-+]?`, "y")],
  ["number", new RegExp(String.raw`(?:${DIGITS}*\.)?${DIGITS}+(?:[eE][-+]?${DIGITS}+)?`, "y")],
  ["word", /[a-zA-Z_][\w\uffff]*|\[[^\]]*\]/y],
  ["symbol", /\|\||&&|[=!<>]=|<>|<<|>>|[-+*/%(),?:|^&=<>!~]/y],
  // A date, which no row has a use for. As a symbol that the grammar lacks, it fails the formula.
  ["symbol", /#[^#]*#/y],
  ["lost", /[[#].*|./sy],
];

const unescaped = (text: string): string =>
  text.replace(/\\(u....|.)/g, (_, code: string) =>
    code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
  );

export function tokenize(formula: Pasted): Token[] {
  const terms = formula.filter((piece) => typeof piece !== "string").values();
  const source = formula.map((piece) => (typeof piece === "string" ? piece.replaceAll(TERM, "") : TERM)).join("");
  const tokens: Token[] = [];
  for (let at = 0; at < source.length; ) {
    for (const [kind, pattern] of PATTERNS) {
      pattern.lastIndex = at;
      const text = pattern.exec(source)?.[0];
      if (text === undefined) continue;
      at += text.length;
      const parts = (kind === "text" ? text.slice(1, -1) : text).split(/(\uffff)/).filter(Boolean);
      const pieces = parts.map((part) => (part === TERM ? (terms.next().value as Term) : unescaped(part)));
      if (kind === "number" || kind === "text") tokens.push({ kind, pieces });
      else if (kind !== "lost") tokens.push({ kind: /^(and|or|not)$/.test(text) ? "symbol" : kind, text });
      break;
    }
  }
  return tokens;
}
