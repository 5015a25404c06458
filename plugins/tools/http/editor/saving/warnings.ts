import type { CockpitView } from "cockpit";
import type { ParsedRig } from "cockpit/rig";
import { doubtsOf } from "cockpit/tools/inspect";
import type { Change, Problem } from "./changes.ts";
import type { Saving } from "./host.ts";
import { problemOf, without } from "./problems.ts";

/** What a flag will go on deciding, whatever is saved. */
function overridden({ flags }: Saving, change: Change): Problem[] {
  if (change.type !== "put") return [];
  const [part, name] = change.path;
  const board = flags.board?.find((flag) => flag.startsWith(`${name}=`));
  const flagOf: Record<string, string | false | undefined> =
    part === undefined
      ? { profile: flags.profile && `--profile ${flags.profile}` }
      : part === "boards"
        ? { port: board && `--board ${board}` }
        : part === "sim" && flags.sim
          ? Object.fromEntries(
              (flags.sim.includes("=") ? ["use", "host", "port"] : ["use"]).map((key) => [key, `--sim ${flags.sim}`]),
            )
          : {};
  return Object.entries(flagOf)
    .filter(([key, flag]) => flag && Object.hasOwn(change.set, key) && change.set[key] !== change.before?.[key])
    .map(([key, flag]) => ({
      path: [...change.path, key],
      message: `Cockpit was started with ${flag}, which wins over the rig. Start it without that to use this`,
    }));
}

/** What is doubtful in the changed tables, and was not before. */
export function warningsOf(
  host: Saving,
  changes: readonly Change[],
  next: CockpitView,
  rig: ParsedRig | undefined,
): Problem[] {
  const isChanged = ({ path }: Problem): boolean =>
    changes.some((change) => change.path.every((key, at) => path[at] === key));
  const doubts = doubtsOf(next).map((line) => problemOf(line, rig));
  const earlier = (): Problem[] => doubtsOf(host.cockpit).map((line) => problemOf(line, host.runningRig()));
  return [...changes.flatMap((change) => overridden(host, change)), ...without(doubts.filter(isChanged), earlier)];
}
