// A rig's text, cut at each [header], so that an edit parses only the sections that it touches.
import type { AST } from "toml-eslint-parser";
import { keysOf, parse } from "../parse.ts";

/** Keys of tables, and places in lists. */
export type Path = readonly (string | number)[];

export interface Section {
  /** Its header's keys. The first section has no header. */
  readonly keys: readonly string[];
  /** True under [[double brackets]]. */
  readonly listed: boolean;
  /** From the comments right above its header to the end of its last line, and the comments right below that. */
  text: string;
  /** The blank lines and the comments from there to the next section. */
  gap: string;
}

/** A key with its value, or an entry of a list. */
export interface Entry {
  readonly node: AST.TOMLKeyValue | AST.TOMLContentNode;
  readonly value: AST.TOMLContentNode;
  /** The path of the table or list that it is written in, and its own. */
  readonly within: Path;
  readonly path: Path;
}

export const begins = (path: Path, start: Path): boolean => start.every((key, at) => path[at] === key);
export const same = (a: Path, b: Path): boolean => a.length === b.length && begins(a, b);

const TOKEN = /"""(?:\\[\s\S]|[^\\])*?"{3,5}|'''[\s\S]*?'{3,5}|"(?:\\[\s\S]|[^"\\])*"|'[^']*'|#[^\r\n]*|[[\]{}]/g;
const LINE = /[^\r\n]*(?:\r\n?|\n|$)/y;

export function lineStart(text: string, at: number): number {
  let start = at;
  while (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
  return start;
}

/** Past its line break. */
export function lineEnd(text: string, at: number): number {
  LINE.lastIndex = at;
  LINE.test(text);
  return LINE.lastIndex;
}

/** Where each header's line begins, and where the last text or bracket before it ends. */
function headersIn(text: string): { start: number; after: number }[] {
  const headers = [];
  let [depth, after] = [0, 0];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === "[" && depth === 0) {
      const start = lineStart(text, index);
      if (text.slice(start, index).trim() === "") headers.push({ start, after });
    }
    if (token === "[" || token === "{") depth++;
    else if (token === "]" || token === "}") depth--;
    if (token[0] !== "#") after = index + token.length;
  }
  return [...headers, { start: text.length, after }];
}

function headerOf(line: string): Pick<Section, "keys" | "listed"> {
  const plain = /^\s*\[(\[?)([\w.-]+)\]/.exec(line);
  if (plain) return { keys: plain[2]?.split(".") ?? [], listed: plain[1] === "[" };
  const table = parse(line).body[0].body[0] as AST.TOMLTable;
  return { keys: keysOf(table), listed: table.kind === "array" };
}

/** The text must be good TOML, and end with a line break. */
export function sectionsOf(text: string): Section[] {
  const sections: Section[] = [];
  let header: Pick<Section, "keys" | "listed"> = { keys: [], listed: false };
  let from = 0;
  for (const { start, after } of headersIn(text)) {
    let [gapFrom, gapTo] = [-1, start];
    let inHeading = start < text.length;
    for (let end = start, line = start; end > from; end = line) {
      line = lineStart(text, end - (text.startsWith("\r\n", end - 2) ? 2 : 1));
      const written = text.slice(line, end).trim();
      if (line < after || (written !== "" && written[0] !== "#")) break;
      if (written === "") [inHeading, gapFrom] = [false, line];
      // The comments that a file begins with are about all of it.
      else if (inHeading) gapTo = line === 0 ? start : line;
    }
    if (gapFrom < 0) gapFrom = gapTo;
    sections.push({ ...header, text: text.slice(from, gapFrom), gap: text.slice(gapFrom, gapTo) });
    if (start < text.length) header = headerOf(text.slice(start, lineEnd(text, start)));
    from = gapTo;
  }
  return sections;
}

/** Each section's path, with its place in any list of tables. */
export function pathsOf(sections: readonly Section[]): Path[] {
  const counts = new Map<string, number>();
  const lists = new Set<string>();
  return sections.map(({ keys, listed }) => {
    if (listed) lists.add(keys.at(-1) ?? "");
    if (!keys.some((key) => lists.has(key))) return keys;
    const path: (string | number)[] = [];
    for (const [at, key] of keys.entries()) {
      const name = JSON.stringify([...path, key]);
      if (listed && at === keys.length - 1) counts.set(name, (counts.get(name) ?? -1) + 1);
      const index = counts.get(name);
      path.push(...(index === undefined ? [key] : [key, index]));
    }
    return path;
  });
}

function entriesIn(nodes: readonly Entry["node"][], within: Path): Entry[] {
  return nodes.flatMap((node, index) => {
    const [value, keys] = node.type === "TOMLKeyValue" ? [node.value, keysOf(node)] : [node, [index]];
    const path = [...within, ...keys];
    const inner = value.type === "TOMLArray" ? value.elements : value.type === "TOMLInlineTable" ? value.body : [];
    return [{ node, value, within, path }, ...entriesIn(inner, path)];
  });
}

export interface Parsed {
  readonly section: Section;
  readonly program: AST.TOMLProgram;
  readonly header: AST.TOMLTable | undefined;
  /** In the order of the text, those in braces and brackets too. */
  readonly entries: readonly Entry[];
}

export function parseSection(section: Section, path: Path): Parsed {
  const program = parse(section.text);
  const { body } = program.body[0];
  const header = body.find((node) => node.type === "TOMLTable");
  return { section, program, header, entries: entriesIn(header?.body ?? (body as AST.TOMLKeyValue[]), path) };
}
