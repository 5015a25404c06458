import { type CommandSession, splitHostPort } from "cockpit";
import { ask, canAsk, isOnAnotherPc } from "cockpit/lib/tools";

/** Asks for the PC of a simulator that cannot be on this one, unless under Proton. Gives the simulator as `--sim` takes it. */
export async function withHost(
  sim: string,
  found: ReadonlyMap<string, string>,
  { signal, log }: CommandSession,
): Promise<string> {
  const name = sim.toLowerCase();
  if (found.has(name) || !isOnAnotherPc(name)) return sim;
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
