// Parsing is the longest step of an edit to a large rig, and nearly all of its devices' tables stay as they were.
import { type ParsedRig, parseRigText } from "./read.ts";
import { sectionsOf } from "./tables/sections.ts";
import { plainText } from "./text_file.ts";
import { isTable } from "./values.ts";

interface Piece {
  /** The device that it is a section of. */
  readonly id: string | undefined;
  readonly text: string;
  readonly line: number;
  readonly lines: number;
}

function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

function piecesOf(text: string): Piece[] {
  let line = 1;
  return sectionsOf(`${text}\n`).map(({ keys, text, gap }) => {
    if (keys.length === 1 && keys[0] === "devices") throw new Error("its devices share a section");
    const lines = countLines(text) + countLines(gap);
    line += lines;
    return { id: keys[0] === "devices" ? keys[1] : undefined, text, line: line - lines, lines };
  });
}

/** Nothing in one device's sections bears on another's, so those that are the same are left out, and taken from before. */
function patched(known: ParsedRig, path: string, text: string): ParsedRig | undefined {
  const [pieces, { devices: had }] = [piecesOf(text), known.values];
  const [before, now] = [piecesOf(known.text), pieces].map((all) => Map.groupBy(all, ({ id }) => id));
  const kept = new Set<string | undefined>();
  const newLines: number[] = [];
  for (const [id, group] of now ?? []) {
    const old = before?.get(id) ?? [];
    if (id === undefined || old.length !== group.length || old.some(({ text }, at) => text !== group[at]?.text))
      continue;
    kept.add(id);
    for (const [at, { line, lines }] of old.entries())
      for (let step = 0; step < lines; step++) newLines[line + step] = (group[at]?.line ?? 0) + step;
  }
  const rest = pieces.map(({ id, text, lines }) =>
    kept.has(id) ? "\n".repeat(lines) : text + "\n".repeat(lines - countLines(text)),
  );
  const { values, lines } = parseRigText(path, rest.join(""));
  const inRoot = (lines: ParsedRig["lines"], root: Piece | undefined): boolean =>
    (lines.get("devices") ?? Infinity) <= (root?.lines ?? 0);
  if (!isTable(had) || inRoot(lines, pieces[0]) || inRoot(known.lines, before?.get(undefined)?.[0])) return undefined;

  for (const [dotted, old] of known.lines) {
    const line = newLines[old];
    if (line !== undefined) lines.add(dotted, line);
  }
  const ids = [...(now?.keys() ?? [])].filter((id) => id !== undefined);
  const first = now?.get(ids[0])?.[0];
  if (first === undefined || ids.length === 0) return undefined;
  lines.add("devices", first.line + first.text.split("\n").findIndex((line) => /^\s*\[/.test(line)));
  const devices = Object.fromEntries(
    ids.map((id) => [id, Reflect.get(kept.has(id) ? had : Object(values.devices), id)]),
  );
  return { path, text, values: { ...values, devices }, lines, spots: new Map() };
}

/** As `parseRigText`, for a text that is much like one that is `known`. */
export function reparse(known: ParsedRig | undefined, path: string, text: string): ParsedRig {
  const plain = plainText(text);
  if (known?.text === plain) return known;
  try {
    return (known && patched(known, path, plain)) ?? parseRigText(path, text);
  } catch {
    return parseRigText(path, text);
  }
}
