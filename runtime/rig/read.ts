import { type Origin, originsIn } from "./origins.ts";
import { contentOf } from "./parse.ts";
import { type ProblemList, parseRig } from "./syntax.ts";
import { readTextFile } from "./text_file.ts";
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

/** Reads a rig file. Its syntax and version are checked here, and its content where it is used. */
export function readRig(path: string, problems: ProblemList, warn?: (message: string) => void): RigTable {
  const text = readTextFile(path, warn);
  const { values, lines } = contentOf(parseRig(path, text, problems), `${path}:`);
  const originOf = originsIn(path, text, () => parseRig(path, text, problems));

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
    return { values, place, table, origin: (key) => originOf([...keys, key]) };
  };

  const rig = tableAt([], values);
  // A rig that gives no version is a version 1 rig, now and in every later release.
  const version = rig.values.version ?? VERSION;
  if (version === VERSION) return rig;
  const newer = typeof version === "number" && version > VERSION;
  const cure = newer ? "this rig is for a newer Cockpit. Update Cockpit" : `write version = ${VERSION}`;
  problems.add(rig.place("version"), cure);
  problems.throwIfAny();
  return rig;
}
