import { Problems } from "../config/problems.ts";
import type { LineNumbers } from "./line_numbers.ts";
import { type Origin, originsIn, type Spot } from "./origins.ts";
import { contentOf } from "./parse.ts";
import { quickValues } from "./quick_parse.ts";
import { type ProblemList, parseRig, refuseLongLines } from "./syntax.ts";
import { plainText, readTextFile } from "./text_file.ts";
import { isTable } from "./values.ts";

const VERSION = 1;

/** Unchecked options from a rig, a profile or flags, which remember where each was written. */
export interface Settings {
  readonly values: Readonly<Record<string, unknown>>;
  /** The place of one option, or of them all, as an error names it. */
  place(key?: string): string;
  /** For a rig: the way to the places inside an option. */
  origin?(key: string): Origin | undefined;
}

/** A table of a rig file, or the whole of one. */
export interface RigTable extends Settings {
  /** The table under a key. Anything else there is reported. */
  table(key: string): RigTable | undefined;
}

export interface WholeRig extends RigTable {
  readonly source: ParsedRig;
}

/** A rig's text with its values, whether or not it is saved. */
export interface ParsedRig {
  readonly path: string;
  /** With no byte-order mark, and every line ending as a line feed. */
  readonly text: string;
  readonly values: Readonly<Record<string, unknown>>;
  /** The first line on which a dotted path is written. The first call may have to parse the text again. */
  lineOf(dotted: string): number | undefined;
  /** What each place stands for, once a message has named it. */
  readonly spots: Map<string, Spot>;
}

function parsed(path: string, text: string, problems: ProblemList): ParsedRig {
  refuseLongLines(path, text);
  let lines: LineNumbers | undefined;
  function parseWithLines(): ParsedRig["values"] {
    const content = contentOf(parseRig(path, text, problems), `${path}:`);
    lines = content.lines;
    return content.values;
  }
  function lineOf(dotted: string): number | undefined {
    if (lines === undefined) parseWithLines();
    return lines?.get(dotted);
  }
  const values = quickValues(text) ?? parseWithLines();
  return { path, text, values, lineOf, spots: new Map() };
}

/** Parses a text as if it were the file at this path. Throws a `UsageError` that lists its typos. */
export function parseRigText(path: string, text: string): ParsedRig {
  const problems = new Problems();
  const rig = parsed(path, plainText(text), problems);
  problems.throwIfAny();
  return rig;
}

/** Reads a rig file. Its syntax and version are checked here, and its content where it is used. */
export function readRig(path: string, problems: ProblemList, warn?: (message: string) => void): WholeRig {
  return tablesOf(parsed(path, readTextFile(path, warn), problems), problems);
}

export function tablesOf(source: ParsedRig, problems: ProblemList): WholeRig {
  const { path, text, values, lineOf, spots } = source;
  const originOf = originsIn(source, () => parseRig(path, text, problems));

  const tableAt = (keys: readonly string[], values: Record<string, unknown>): RigTable => {
    const place = (key?: string): string => {
      const whole = key !== undefined && Object.hasOwn(values, key) ? [...keys, key] : keys;
      const dotted = whole.join(".");
      const named = dotted === "" ? path : `${path}:${lineOf(dotted)}: ${dotted}`;
      spots.set(named, { path: whole });
      return named;
    };
    const table = (key: string): RigTable | undefined => {
      if (!Object.hasOwn(values, key)) return undefined;
      const inner = values[key];
      if (isTable(inner)) return tableAt([...keys, key], inner);
      problems.add(
        place(key),
        `this must be a table. Write [${[...keys, key].join(".")}] on a line, and its options below`,
      );
      return undefined;
    };
    return { values, place, table, origin: (key) => originOf([...keys, key]) };
  };

  const rig = { ...tableAt([], values), source };
  // A rig that gives no version is a version 1 rig, now and in every later release.
  const version = rig.values.version ?? VERSION;
  if (version === VERSION) return rig;
  const newer = typeof version === "number" && version > VERSION;
  const cure = newer ? "this rig is for a newer Cockpit. Update Cockpit" : `write version = ${VERSION}`;
  problems.add(rig.place("version"), cure);
  problems.throwIfAny();
  return rig;
}
