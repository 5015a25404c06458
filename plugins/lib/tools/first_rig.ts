// What `init` and the dashboard's welcome both need to know.
import type { BoardView, ToolHost } from "cockpit";
import { runUntil, until } from "./waiting.ts";

/** X-Plane announces itself once a second. */
const ANSWER_MS = 3000;
/** These are always there. */
const NOT_SOUGHT = ["demo", "desktop"];
const WINDOWS_ONLY = ["simconnect", "dcs"];

/** True for a simulator that cannot be on this machine, unless under Proton. */
export const isOnAnotherPc = (sim: string): boolean => WINDOWS_ONLY.includes(sim) && process.platform !== "win32";

/** The simulators that answer on this machine or announce themselves, each with what it says of itself. */
export async function findSims(
  { plugins, assemble, signal }: Pick<ToolHost, "plugins" | "assemble"> & { readonly signal: AbortSignal },
  { except, onFound }: { except?: string | undefined; onFound?(name: string): void } = {},
): Promise<Map<string, string>> {
  async function seek(name: string): Promise<[string, string][]> {
    const cockpit = await assemble({ rig: null, sim: name, bare: true, sink() {} });
    const { link } = cockpit.sim;
    return runUntil(cockpit, "sim", async () => {
      await until(() => link.value.connected, ANSWER_MS, signal);
      if (!link.value.connected) return [];
      onFound?.(name);
      return [[name, link.value.detail]];
    });
  }
  const sought = plugins("sim")
    .map(({ name }) => name)
    .filter((name) => name !== except && !NOT_SOUGHT.includes(name));
  return new Map((await Promise.all(sought.map((name) => seek(name).catch(() => [])))).flat());
}

/** A pin for the example in a new rig. */
export const freePinOn = (board: Pick<BoardView, "claims"> | undefined): number | undefined =>
  [13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2].find(
    (pin) => !board?.claims.some(({ resource }) => resource === `pin ${pin}`),
  );

/** A name for a rig's board, from the name that its maker or MobiFlight gave it. */
export const boardIdFor = (title: string): string =>
  title
    .toLowerCase()
    .match(/[a-z\d]+/g)
    ?.join("-") ?? "mobiflight";
