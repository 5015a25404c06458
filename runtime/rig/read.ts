import { type AST, getStaticTOMLValue } from "toml-eslint-parser";
import { UsageError } from "../api/errors.ts";
import type { Problems } from "../config/problems.ts";
import { isTable, type Settings } from "../config/settings.ts";
import { parseRig } from "./syntax.ts";
import { readTextFile } from "./text_file.ts";

const VERSION = 1;
const [MOST_DEPTH, LONGEST_NAME] = [16, 200];
/** The first reaches every object of the process. A table with the second cannot be quoted in an error. */
const RESERVED = ["__proto__", "toString"];

/** A table of a rig file, or the whole of one. */
export interface RigTable extends Settings {
  /** The table under a key. Anything else there is reported. */
  table(key: string): RigTable | undefined;
}

/** The first line on which each dotted path is written. Refuses what must not be turned into values. */
function indexLines(path: string, program: AST.TOMLProgram): Map<string, number> {
  const lines = new Map<string, number>();
  const visit = (node: AST.TOMLNode, parent: readonly string[], depth: number): void => {
    const refuse = (why: string): never => {
      throw new UsageError(`${path}:${node.loc.start.line}: ${why}`);
    };
    const own = "key" in node ? node.key.keys : [];
    const below = depth + own.length + Number(node.type === "TOMLArray");
    if (below > MOST_DEPTH) refuse(`tables and lists are nested more than ${MOST_DEPTH} deep. Check the brackets`);
    const keys = [...parent];
    for (const key of own) {
      const name = key.type === "TOMLBare" ? key.name : key.value;
      if (RESERVED.includes(name)) refuse(`"${name}" cannot be a name. Choose another`);
      if (name.length > LONGEST_NAME) refuse(`a name has more than ${LONGEST_NAME} characters. Choose a shorter one`);
      keys.push(name);
      if (!lines.has(keys.join("."))) lines.set(keys.join("."), node.loc.start.line);
    }
    if (node.type === "TOMLKeyValue") visit(node.value, keys, below);
    for (const child of "elements" in node ? node.elements : "body" in node ? node.body : []) visit(child, keys, below);
  };
  visit(program, [], 0);
  return lines;
}

/** Reads a rig file. Its syntax and version are checked here, and its content where it is used. */
export function readRig(path: string, problems: Problems, warn?: (message: string) => void): RigTable {
  const program = parseRig(path, readTextFile(path, warn), problems);
  const lines = indexLines(path, program);

  const tableAt = (keys: readonly string[], values: Record<string, unknown>): RigTable => {
    const place = (key?: string): string => {
      const dotted = (key !== undefined && Object.hasOwn(values, key) ? [...keys, key] : keys).join(".");
      return dotted === "" ? path : `${path}:${lines.get(dotted)}: ${dotted}`;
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
    return { values, place, table };
  };

  const rig = tableAt([], getStaticTOMLValue(program));
  // A rig that gives no version is a version 1 rig, now and in every later release.
  const version = rig.values.version ?? VERSION;
  if (version === VERSION) return rig;
  const newer = typeof version === "number" && version > VERSION;
  const cure = newer ? "this rig is for a newer Cockpit. Update Cockpit" : `write version = ${VERSION}`;
  problems.add(rig.place("version"), cure);
  problems.throwIfAny();
  return rig;
}
