import type { AST, ParseError } from "toml-eslint-parser";
import { messageOf, UsageError } from "../api/errors.ts";
import { isCode } from "./calculator_code.ts";
import { childrenOf, keysOf, library, parse } from "./parse.ts";

/** Where a rig's mistakes are collected. */
export interface ProblemList {
  add(place: string, message: string): void;
  addUnreadable(line: string, message: string): void;
  throwIfAny(): void;
}

const MOST_TYPOS = 20;
/** Each typo costs a parse of the whole file, so a huge one has fewer of them found in a run. */
const MOST_LETTERS_PARSED = 1_000_000;
/** The parser, and some of the patterns that read options, take a time that grows faster than a line does. */
const LONGEST_LINE = 10_000;
const LETTERS_FOR_A_CURE = 300;
const BACKSLASH = "a backslash in double quotes starts an escape. Put a Windows path in single quotes: 'C:\\folder'";
const LINE_BREAK =
  "\\n is a line break, which only a label can have. Give a display's lines as a list, and a Windows path in single quotes";

/** The usual typos, told from the line that the parser stopped at. */
const CURES: readonly (readonly [RegExp, string])[] = [
  [/^[^#"']*[“”‘’„]/, 'it has curly quotes, as word processors make them. Use straight ones: "'],
  [
    /^[^#"']*[\u00a0\u200b\ufeff]/,
    "it has an invisible or non-breaking space, as pasted text can. Type the line again",
  ],
  [/^(?:[^#"']|"[^"]*"|'[^']*')*[\u2010-\u2015\u2212]/, "it has a dash, as word processors make them. Type a minus: -"],
  [/^[^#"'=]*[^\P{L}a-zA-Z]/u, 'a name with letters other than A to Z needs quotes, as in [devices."grün"]'],
  [/^\s*[\w-]+\/[\w/-]+\s*=/, 'a name with a slash in it needs quotes, as in "autopilot/master" = "…"'],
  [/^\{\\rtf/, "it was saved as rich text. Save it again as plain text"],
  [/^\s*\[[\w.-]+ +\w/, "a name has no spaces in it. Join its words, as in noseGear"],
  [/^[^#]*=.*"[^"]*\\/, BACKSLASH],
  [
    /=\s*[-+]?\d+,\d+\s*([#,}]|$)/,
    "it has a decimal comma. Write a point, as in 0.7, and thousands with nothing between, as in 1000; a list goes in [square brackets]",
  ],
  [/=\s*(True|False|TRUE|FALSE|yes|no)\s*(#|$)/, "write true or false, in small letters"],
  [
    /^(?:[^#"']|"[^"]*"|'[^']*')*[{,]\s*\w+\s*=\s*\w*\/\w/,
    'a name needs quotes around it, as in sets = "lights/beacon"',
  ],
  [/^[^="']*=\s*\[?\s*(?!true\b|false\b)[A-Za-z/]/, 'text needs quotes around it, as in port = "virtual"'],
];

function cureFor(line: string, { message }: ParseError): string {
  if (/multiple times/.test(message))
    return "this is written twice. Remove one, join the two, or add the [table] line that is missing above it";
  return (
    CURES.find(([pattern]) => pattern.test(line.slice(0, LETTERS_FOR_A_CURE)))?.[1] ??
    `${message}. Each line is a [table], a name = value, or a # comment`
  );
}

/** "C:\temp\new" is good TOML, and means a tab and a line break. Only a label can have the second. */
export function escapeMistake(key: string | undefined, value: string): string | undefined {
  if (!/\p{Cc}/u.test(value) || isCode(value)) return undefined;
  if (/[^\P{Cc}\n]|^[a-z]:\n|\\.*\n|\n.*\\/iu.test(value)) return BACKSLASH;
  return key === "label" ? undefined : LINE_BREAK;
}

function refuseEscapes(node: AST.TOMLNode, report: (line: number, cure: string) => void): void {
  for (const child of childrenOf(node)) refuseEscapes(child, report);
  if (node.type !== "TOMLValue" || node.kind !== "string" || node.multiline || node.style !== "basic") return;
  const { parent, value, loc } = node;
  const cure = escapeMistake(parent.type === "TOMLKeyValue" ? keysOf(parent).at(-1) : undefined, value);
  if (cure) report(loc.start.line, cure);
}

export function refuseLongLines(path: string, text: string): void {
  const long = text.split("\n").findIndex((line) => line.length > LONGEST_LINE);
  if (long >= 0)
    throw new UsageError(
      `${path}:${long + 1}: the line has more than ${LONGEST_LINE} characters. Break it into several`,
    );
}

/** Parses a rig. A `name = value` line that cannot be read is reported and passed over, so that one run finds them all. */
export function parseRig(path: string, text: string, problems: ProblemList): AST.TOMLProgram {
  const lines = text.split("\n");
  const report = (line: number, cure: string): void =>
    problems.addUnreadable(`${path}:${line}`, `${cure}\n    ${lines[line - 1]?.trim().slice(0, 120)}`);
  const mended = [...lines];
  for (let typos = 0; typos < MOST_TYPOS && typos * text.length < MOST_LETTERS_PARSED; typos++) {
    try {
      const program = parse(mended.join("\n"));
      refuseEscapes(program, report);
      return program;
    } catch (error) {
      if (!(error instanceof library().ParseError))
        throw new UsageError(`${path}: this is not a rig file: ${messageOf(error)}`);
      // The parser finds out about a word with no "=" only at the next thing that is written.
      const before = lines.findLastIndex((line, at) => at < error.lineNumber - 1 && !/^\s*(#|$)/.test(line));
      const lone = /equal/.test(error.message) && /^[^=[\]]*(#|$)/.test(lines[before] ?? "=");
      const index = lone ? before : error.lineNumber - 1;
      const line = lines[index] ?? "";
      if (mended[index] !== line) break;
      report(index + 1, cureFor(line, error));
      const key = /^\s*[\w.-]+\s*=(?!\s*[[{][^\]}]*$)/.exec(line)?.[0];
      if (key === undefined) break;
      mended[index] = /multiple times/.test(error.message) ? "" : `${key.replaceAll(/\s/g, "")} []`;
    }
  }
  problems.throwIfAny();
  throw new UsageError(`${path}: this is not a rig file`);
}
