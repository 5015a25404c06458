// The rig's `[auto]` table.
import * as v from "valibot";
import { fold } from "../api/errors.ts";
import type { Request } from "../config/request.ts";
import { readOptions, refuseOthers } from "../config/settings.ts";
import type { RigTable } from "../rig/read.ts";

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

interface AutoOptions {
  readonly profiles: readonly string[];
  /** Undefined for that of `[sim]`. */
  readonly sims: readonly string[] | undefined;
  /** What the rig says for one profile alone. */
  own(profile: string | undefined): RigTable | undefined;
}

export function readAuto({ rig, problems }: Request): AutoOptions {
  const table = rig?.table("auto");
  if (!table)
    problems.add(rig?.place("profile") ?? "", 'say which: add [auto], and below it profiles = ["hawk", "baron58"]');
  const listed = [table?.values.profiles].flat().map(String);
  const options = table && readOptions(table, AUTO_SCHEMAS, problems, listed);
  const tables = new Map(listed.map((name) => [fold(name), table?.table(name)]));
  for (const own of tables.values()) if (own) refuseOthers(own, ["aircraft", "boards", "devices"], problems);
  if (!options) problems.throwIfAny();
  return { profiles: options?.profiles ?? [], sims: options?.sims, own: (profile) => tables.get(fold(profile ?? "")) };
}
