import { fold, UsageError } from "../api/errors.ts";
import { isAircraft } from "../api/sim.ts";
import type { Assembly, ToolHost } from "../api/tool.ts";
import type { CockpitView } from "../api/view.ts";

/** One profile on one simulator. */
export interface Candidate {
  readonly profile: string;
  /** As `--sim` takes it. */
  readonly sim: string;
  /** Undefined for any. */
  readonly aircraft: readonly string[] | undefined;
}

const nameOf = (text: string): string => fold(text.split("=")[0] ?? "");

/** Assembles every profile on every simulator that it binds, and throws the first one's mistakes. */
export async function candidatesOf(
  { choices }: CockpitView,
  { assemble, profiles }: Pick<ToolHost, "assemble" | "profiles">,
  visit: (cockpit: Assembly) => void = () => {},
): Promise<Candidate[]> {
  const known = await profiles();
  const found: Candidate[] = [];
  for (const profile of choices?.profiles ?? []) {
    const bound = known.find(({ name }) => nameOf(name) === nameOf(profile))?.sims.map(nameOf);
    const sims = choices?.sims.filter((sim) => bound?.includes(nameOf(sim)) ?? true) ?? [];
    if (sims.length === 0)
      throw new UsageError(
        `auto.profiles: "${profile}" has no binding for ${choices?.sims.join(" or ")}. Add one of its simulators to sims`,
      );
    for (const sim of sims) {
      const cockpit = await assemble({ profile, sim, sink() {} });
      cockpit.discard();
      visit(cockpit);
      found.push({ profile, sim, aircraft: cockpit.sim.aircraft });
    }
  }
  return found;
}

/** The first that names this aircraft, or else the first that takes any. */
export function bestFor(candidates: readonly Candidate[], sim: string, loaded: string): Candidate | undefined {
  const there = candidates.filter((candidate) => candidate.sim === sim);
  return (
    there.find(({ aircraft }) => aircraft?.some((pattern) => isAircraft(loaded, pattern))) ??
    there.find(({ aircraft }) => !aircraft)
  );
}
