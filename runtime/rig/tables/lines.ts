// Edits within one section. Each gives the section's new text, with all the comments that it had.
import type { AST } from "toml-eslint-parser";
import { dotted, optionText, toToml } from "../values.ts";
import { begins, type Entry, lineEnd, lineStart, type Parsed, type Path } from "./sections.ts";

export const splice = (text: string, from: number, to: number, put: string): string =>
  text.slice(0, from) + put + text.slice(to);

export const isInline = ({ node }: Entry): boolean =>
  node.parent.type === "TOMLInlineTable" || node.parent.type === "TOMLArray";

const indentAt = (text: string, at: number): string => /^[ \t]*/.exec(text.slice(lineStart(text, at), at))?.[0] ?? "";

/** `keys = value`, with no line break at its end. */
export function optionLines(keys: Path, value: unknown, newline: string): string {
  const names = keys.map(String);
  const start = names.length > 1 ? `${dotted(names.slice(0, -1))}.` : "";
  return start + optionText(names.at(-1) ?? "", value).replaceAll("\n", newline);
}

/** The comments between two places, each on a line of its own. */
export function commentsIn({ section, program }: Parsed, from: number, to: number, newline: string): string {
  return program.comments
    .filter(({ range }) => range[0] >= from && range[0] < to)
    .map(({ range }) => indentAt(section.text, from) + section.text.slice(...range) + newline)
    .join("");
}

/** Comments that stood in what is replaced go above the key. */
function replaceRange(parsed: Parsed, [from, to]: readonly [number, number], put: string, newline: string): string {
  const { text } = parsed.section;
  const outer = parsed.entries.findLast((entry) => !isInline(entry) && entry.node.range[0] <= from);
  const above = lineStart(text, outer?.node.range[0] ?? from);
  return splice(splice(text, from, to, put), above, above, commentsIn(parsed, from, to, newline));
}

export function replaceValue(parsed: Parsed, entry: Entry, value: unknown, newline: string): string {
  const written = isInline(entry) ? toToml(value) : optionLines(["x"], value, newline).slice("x = ".length);
  return replaceRange(parsed, entry.value.range, written, newline);
}

export function removeEntry(parsed: Parsed, entry: Entry, newline: string): string {
  const { text } = parsed.section;
  const [from, to] = entry.node.range;
  if (!isInline(entry)) {
    const [start, end] = [lineStart(text, from), lineEnd(text, to)];
    return splice(text, start, end, commentsIn(parsed, from, end, newline));
  }
  // One comma goes with it.
  const { tokens } = parsed.program;
  const next = tokens.find(({ range }) => range[0] >= to);
  const last = tokens.findLast(({ range }) => range[1] <= from);
  if (next?.value !== ",") return replaceRange(parsed, [last?.value === "," ? last.range[0] : from, to], "", newline);
  const [start, end] = [lineStart(text, from), lineEnd(text, next.range[1])];
  const isAlone = (text.slice(start, from) + text.slice(next.range[1], end)).trim() === "";
  const spaced = next.range[1] + Number(text[next.range[1]] === " ");
  return replaceRange(parsed, isAlone ? [start, end] : [from, spaced], "", newline);
}

/** Adds to a list in brackets or a table in braces. */
export function addInline(parsed: Parsed, outer: Entry, path: Path, value: unknown, after: Path): string {
  const { text } = parsed.section;
  const keys = path.slice(outer.path.length);
  const siblings = parsed.entries.filter(({ node }) => node.parent === outer.value);
  const isList = outer.value.type === "TOMLArray";
  // The first entry of a list that is not there yet brings its brackets.
  const [named, whole] = typeof keys.at(-1) === "number" ? [keys.slice(0, -1), [value]] : [keys, value];
  const put = isList ? toToml(value) : `${dotted(named.map(String))} = ${toToml(whole)}`;
  const last = isList
    ? siblings[Number(keys[0]) - 1]
    : (siblings.findLast((entry) => begins(entry.path, after)) ?? siblings.at(-1));
  if (last) return splice(text, last.node.range[1], last.node.range[1], `, ${put}`);
  const start = outer.value.range[0] + 1;
  return splice(text, start, start, siblings.length > 0 ? `${put}, ` : isList ? put : ` ${put} `);
}

/** Adds lines below a key or a header, or else at the end. */
export function addBelow({ section }: Parsed, node: AST.TOMLNode | undefined, lines: string): string {
  const { text } = section;
  if (node === undefined) return text + lines;
  const end = lineEnd(text, node.type === "TOMLTable" ? node.key.range[1] : node.range[1]);
  return splice(text, end, end, indentAt(text, node.range[0]) + lines);
}
