// `profile = "auto"`: a rig for several profiles and simulators, of which one of each runs at a time.
import { didYouMean } from "../api/errors.ts";
import type { CockpitView } from "../api/view.ts";
import { type ProfileConfig, resolveProfile } from "../config/profile.ts";
import type { Request } from "../config/request.ts";
import { readAuto } from "./options.ts";

interface Selection {
  /** For one profile on one simulator. */
  readonly request: Request;
  readonly choices: CockpitView["choices"];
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

/** The first that the profile has a binding for, or else the first of all. */
function defaultSim(sims: readonly string[], profile: ProfileConfig | undefined): string | undefined {
  return sims.find((text) => profile?.bindings.some(({ sim }) => text.startsWith(sim))) ?? sims[0];
}

/** Narrows a request to the profile that a flag or the follower has chosen, or to none while there is no choice. */
export async function selectProfile(request: Request): Promise<Selection> {
  const auto = readAuto(request);
  const choices = { profiles: auto.profiles, sims: simsToWatch(request, auto.sims) };
  const loaded = await Promise.all(auto.profiles.map((profile) => resolveProfile({ ...request, profile })));
  const profiles = loaded.filter((profile) => profile !== undefined);
  refuseUnknownTables(request, profiles);

  const profile = request.profile === "auto" ? undefined : request.profile;
  const chosen = profiles.find(({ name }) => name === profile);
  const sim = request.sim ?? defaultSim(choices.sims, chosen);
  const narrowed = { ...request, profile, sim, auto: { own: auto.own(profile) } };
  if (profile !== undefined || request.bare) return { request: narrowed, choices };
  // Until an aircraft is known, nothing is driven and nothing is sent.
  return { request: { ...narrowed, bare: true, aircraft: ["*"] }, choices };
}
