import type { Changes } from "../api/tool.ts";
import type { CockpitView } from "../api/view.ts";
import type { RigTable } from "../rig/read.ts";
import type { Catalog } from "./catalog.ts";
import type { Problems } from "./problems.ts";
import { overlay, type Settings } from "./settings.ts";

/** With no rig file, the simulator and the boards' port that flags do not replace. */
export const WITHOUT_RIG = { sim: "demo", port: "virtual" } as const;

/** What the user asked for: the flags, which win, and the rig. */
export interface Request extends Pick<Changes, "bare" | "connect" | "aircraft"> {
  readonly catalog: Catalog;
  readonly problems: Problems;
  /** What is doubtful in the files. `add` also logs it. */
  readonly warnings: { readonly all: readonly string[]; add(message: string): void };
  readonly rig: RigTable | undefined;
  /** Under `profile = "auto"`: the lists to choose from, and the chosen profile's own `[auto.PROFILE]` table. */
  readonly auto?: { readonly choices: CockpitView["choices"]; readonly own: RigTable | undefined };
  /** The folder that a rig's relative paths start from. */
  readonly rigFolder: string;
  readonly profile: string | undefined;
  /** `NAME[=HOST[:PORT]]` */
  readonly sim: string | undefined;
  /** What `--sim` says. `sim` differs from it when a tool has chosen another. */
  readonly onlySim: string | undefined;
  readonly allowInput: boolean;
  /** `NAME=PORT` each. */
  readonly boards: readonly string[];
  /** What each tool's flags have set, by the tool's name. */
  readonly toolFlags: ReadonlyMap<string, Settings>;
}

/** Settings that all come from one place, such as a flag. */
export function settingsAt(place: string, values: Settings["values"]): Settings {
  return { values, place: () => place };
}

/** The rig's `[boards.NAME]` or `[devices.ID]` tables. `declared` has the profile's own, by name. */
export function rigTables({ rig, auto }: Request, section: string, declared: object = {}): Map<string, Settings> {
  const tables = new Map<string, Settings>();
  for (const source of [rig, auto?.own]) {
    const parent = source?.table(section);
    for (const name of Object.keys(parent?.values ?? {})) {
      const table = parent?.table(name);
      // Under `profile = "auto"`, a shared table with no kind changes only the profiles that have its name.
      const skipped = auto && source === rig && table?.values.kind === undefined && !Object.hasOwn(declared, name);
      if (table && !skipped) tables.set(name, tables.has(name) ? overlay(tables.get(name) ?? table, table) : table);
    }
  }
  return tables;
}
