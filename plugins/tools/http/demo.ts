// How the dashboard knows that `start` has put a demo in the place of a rig.
import type { CockpitView, ToolHost } from "cockpit";
import { hasCockpit } from "cockpit/lib/tools";

const hosts = new WeakMap<CockpitView, ToolHost>();

export const markDemo = (cockpit: CockpitView, host: ToolHost): void => void hosts.set(cockpit, host);

/** It stops being one when a rig is written. */
export function isDemo(cockpit: CockpitView): boolean {
  const host = hosts.get(cockpit);
  return host !== undefined && !hasCockpit(host);
}
