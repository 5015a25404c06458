// `profile = "auto"`: a rig for several profiles and simulators, of which one of each flies at a time.
import * as v from "valibot";
import { didYouMean, fold } from "../api/errors.ts";
import type { Profile } from "../api/profile.ts";
import type { RigTable } from "../rig/read.ts";
import type { Request } from "./request.ts";
import { readOptions, refuseOthers } from "./settings.ts";

const names = (what: string) =>
  v.pipe(
    v.array(v.string(), `it takes ${what} in square brackets`),
    v.minLength(1, "the list is empty"),
    v.maxLength(32),
  );

export const AUTO_SCHEMAS = {
  profiles: names('profiles\' names, such as ["hawk", "baron58"],'),
  sims: v.optional(names('simulators as --sim takes them, such as ["x-plane", "dcs=sim-pc.local"],')),
};

export interface Auto {
  readonly profiles: readonly string[];
  /** Undefined for that of `[sim]`. */
  readonly sims: readonly string[] | undefined;
  /** What the rig says for one profile alone. */
  own(profile: string | undefined): RigTable | undefined;
}

export function readAuto({ rig, problems, catalog }: Request): Auto | undefined {
  const table = rig?.table("auto");
  if (fold(String(rig?.values.profile)) !== "auto" || (!table && catalog.profiles.has("auto"))) return undefined;
  if (!table)
    problems.add(rig?.place("profile") ?? "", 'say which: add [auto], and below it profiles = ["hawk", "baron58"]');
  const listed = [table?.values.profiles].flat().map(String);
  const options = table && readOptions(table, AUTO_SCHEMAS, problems, listed);
  const tables = new Map(listed.map((name) => [fold(name), table?.table(name)]));
  for (const own of tables.values()) if (own) refuseOthers(own, ["aircraft", "boards", "devices"], problems);
  if (!options) problems.throwIfAny();
  return { profiles: options?.profiles ?? [], sims: options?.sims, own: (profile) => tables.get(fold(profile ?? "")) };
}

/** A table that gives no kind is for whichever profiles have that name, so one that none has is a typo. */
export function refuseStrays({ rig, problems }: Request, profiles: readonly Profile[]): void {
  for (const section of ["boards", "devices"] as const) {
    const [tables, known] = [rig?.table(section), profiles.flatMap(({ panel }) => Object.keys(panel[section]))];
    for (const [name, table] of Object.entries(tables?.values ?? {}))
      if (!known.includes(name) && Object(table).kind === undefined)
        problems.add(
          tables?.place(name) ?? "",
          `none of the profiles has "${name}". ${didYouMean(name, new Set(known))}`,
        );
  }
}
