import type { CommandSession } from "cockpit";
import { runUntil, until } from "cockpit/lib/tools";

/** X-Plane announces itself once a second. */
const ANSWER_MS = 3000;
/** These are always there. */
const NOT_SOUGHT = ["demo", "desktop"];

/** The simulators that answer on this machine or announce themselves, each with what it says of itself. */
export async function findSims({ plugins, assemble, signal }: CommandSession): Promise<Map<string, string>> {
  async function seek(name: string): Promise<[string, string][]> {
    const cockpit = await assemble({ rig: null, sim: name, bare: true, sink() {} });
    const { link } = cockpit.sim;
    return runUntil(cockpit, "sim", async () => {
      await until(() => link.value.connected, ANSWER_MS, signal);
      return link.value.connected ? [[name, link.value.detail]] : [];
    });
  }
  const sought = plugins("sim")
    .map(({ name }) => name)
    .filter((name) => !NOT_SOUGHT.includes(name));
  return new Map((await Promise.all(sought.map((name) => seek(name).catch(() => [])))).flat());
}
