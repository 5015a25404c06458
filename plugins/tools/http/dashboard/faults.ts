import type { CockpitView } from "cockpit";
import { namesOf } from "cockpit/lib/tools";
import type { Fault } from "./messages.ts";

/** The cockpit's faults, with each name that the simulator has refused laid on the devices that use it. */
export function faultsOf({ faults, devices, sim }: CockpitView): Fault[] {
  const all = faults();
  const uses = all.some(({ name }) => name !== undefined)
    ? [...devices].flatMap(([id, device]) => [...new Set(namesOf(sim, device))].map((name) => ({ id, name })))
    : [];
  const users = Map.groupBy(uses, ({ name }) => name);
  // A broken edit has a banner, which ends with the next edit.
  return all
    .filter(({ scope, level }) => scope !== "reload" || level !== "error")
    .map(({ name, ...fault }) =>
      name === undefined ? fault : { ...fault, devices: users.get(name)?.map(({ id }) => id) ?? [] },
    );
}
