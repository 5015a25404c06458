import { type CommandSession, splitHostPort } from "cockpit";
import { ask, canAsk, runUntil, until } from "cockpit/lib/tools";

/** X-Plane announces itself once a second. */
const ANSWER_MS = 3000;
/** These are always there. */
const NOT_SOUGHT = ["demo", "desktop"];
const WINDOWS_ONLY = ["simconnect", "dcs"];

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

/** Asks for the PC of a simulator that cannot be on this one, unless under Proton. Gives the simulator as `--sim` takes it. */
export async function withHost(
  sim: string,
  found: ReadonlyMap<string, string>,
  { signal, log }: CommandSession,
): Promise<string> {
  const name = sim.toLowerCase();
  const mustBeAnother = WINDOWS_ONLY.includes(name) && process.platform !== "win32";
  if (found.has(name) || !mustBeAnother) return sim;
  if (!canAsk()) {
    log.warn(`${name} runs only on Windows, so give that PC's name or address as host under [sim] in the rig`);
    return sim;
  }
  for (;;) {
    const answer = await ask(`${name} runs on Windows. What is that PC's name or IP address? [this machine] `, signal);
    if (answer === "") return sim;
    if (splitHostPort(answer)) return `${sim}=${answer}`;
    process.stderr.write(
      "Type a name such as sim-pc.local, or an address such as 192.168.1.20. On that PC, ipconfig shows it.\n",
    );
  }
}
