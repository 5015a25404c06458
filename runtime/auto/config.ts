// `profile = "auto"`: a rig for several profiles and simulators, of which one of each runs at a time.
import * as v from "valibot";
import { didYouMean, fold } from "../api/errors.ts";
import { simsOf } from "../api/profile.ts";
import { type ProfileConfig, resolveProfile } from "../config/profile.ts";
import type { Request } from "../config/request.ts";
import { readOptions, refuseOthers } from "../config/settings.ts";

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

/** The `[auto]` table's options, and the `[auto.PROFILE]` tables by their folded names. */
function readAuto({ rig, problems }: Request) {
  const table = rig?.table("auto");
  if (!table)
    problems.add(rig?.place("profile") ?? "", 'say which: add [auto], and below it profiles = ["hawk", "baron58"]');
  const listed = [table?.values.profiles].flat().map(String);
  const options = table && readOptions(table, AUTO_SCHEMAS, problems, listed);
  const tables = new Map(listed.map((name) => [fold(name), table?.table(name)]));
  for (const own of tables.values())
    if (own)
      refuseOthers(own, ["aircraft", "boards", "devices", "values", "variables", "rules", "overrides"], problems);
  if (!options) problems.throwIfAny();
  return { profiles: options?.profiles ?? [], sims: options?.sims, tables };
}

/** A table that gives no kind is for whichever profiles have that name, so one that none has is a typo. */
function refuseUnknownTables({ rig, problems }: Request, profiles: readonly ProfileConfig[]): void {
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

/** The simulators to watch: that of `--sim`, or else the list in `[auto]`, or else that of `[sim]`. */
function simsToWatch({ onlySim, rig }: Request, listed: readonly string[] | undefined): readonly string[] {
  const use = rig?.table("sim")?.values.use;
  if (onlySim) return [onlySim];
  return listed ?? (use === undefined ? [] : [String(use)]);
}

/** Narrows a request to the profile that a flag or the follower has chosen, or to none while there is no choice. */
export async function selectProfile(request: Request): Promise<Request> {
  const auto = readAuto(request);
  const choices = { profiles: auto.profiles, sims: simsToWatch(request, auto.sims) };
  const loaded = await Promise.all(auto.profiles.map((profile) => resolveProfile({ ...request, profile })));
  const profiles = loaded.filter((profile) => profile !== undefined);
  refuseUnknownTables(request, profiles);

  const profile = request.profile === "auto" ? undefined : request.profile;
  const sims = simsOf(profiles.find(({ name }) => name === profile) ?? { bindings: [] }, request.catalog.all("sim"));
  const bound = choices.sims.find((text) => sims.some((sim) => text.startsWith(sim)));
  const sim = request.sim ?? bound ?? choices.sims[0];
  const narrowed = { ...request, profile, sim, auto: { choices, own: auto.tables.get(fold(profile ?? "")) } };
  if (profile !== undefined || request.bare) return narrowed;
  // Until an aircraft is known, nothing is driven and nothing is sent.
  return { ...narrowed, bare: true, aircraft: ["*"] };
}
