// What `cockpit check` would say of a change, beyond what keeps it from being assembled.
import type { CockpitView, DeviceView } from "cockpit";
import type { ParsedRig } from "cockpit/rig";
import { doubtsOf, mistakesOf } from "cockpit/tools/inspect";
import type { Saving } from "../../saving_host.ts";
import type { Change, Problem } from "./changes.ts";
import { problemOf, Refusal, without } from "./problems.ts";

/** The cockpit with only some devices' bindings, since looking at one means compiling it again. */
function narrowed(cockpit: CockpitView, isWanted: (id: string, device: DeviceView) => boolean): CockpitView {
  const devices = [...cockpit.devices].map(
    ([id, device]) => [id, isWanted(id, device) ? device : { ...device, entries: () => [] }] as const,
  );
  return { ...cockpit, devices: new Map(devices) };
}

const readsOwnNames = ({ written, when }: DeviceView): boolean =>
  when.length > 0 || JSON.stringify(written).includes("@");

/** Throws for what fails `check`, unless the running cockpit has it too. */
export function refuseNewMistakes(
  { cockpit, runningRig }: Saving,
  next: CockpitView,
  rig: ParsedRig | undefined,
): void {
  const isSameSim = next.sim.name === cockpit.sim.name;
  const mayDiffer = (id: string, device: DeviceView): boolean => {
    const { written, options } = cockpit.devices.get(id) ?? {};
    return !isSameSim || readsOwnNames(device) || !Bun.deepEquals([written, options], [device.written, device.options]);
  };
  const problems = without(
    mistakesOf(narrowed(next, mayDiffer)).map((line) => problemOf(line, rig)),
    () => mistakesOf(cockpit).map((line) => problemOf(line, runningRig())),
  );
  if (problems.length > 0) throw new Refusal(problems);
}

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
  const isWanted = (id: string, device: DeviceView): boolean =>
    readsOwnNames(device) || isChanged({ path: ["devices", id], message: "" });
  const doubts = doubtsOf(narrowed(next, isWanted)).map((line) => problemOf(line, rig));
  const earlier = (): Problem[] => doubtsOf(host.cockpit).map((line) => problemOf(line, host.runningRig()));
  return [...changes.flatMap((change) => overridden(host, change)), ...without(doubts.filter(isChanged), earlier)];
}
