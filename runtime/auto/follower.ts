import { type ReadonlySignal, signal as signalOf } from "@preact/signals-core";
import { messageOf } from "../api/errors.ts";
import { effect } from "../api/signals.ts";
import type { ToolContext } from "../api/tool.ts";
import { bestFor, candidatesOf } from "./candidates.ts";

type Context = Omit<ToolContext<Record<never, never>>, "options">;

/** A link to a simulator that the cockpit is not on, which only asks what aircraft it has. */
interface Probe {
  readonly loaded: ReadonlySignal<string | undefined>;
  stop(): Promise<void>;
}

async function startProbe({ assemble }: Context, sim: string, signal: AbortSignal): Promise<Probe> {
  const cockpit = await assemble({ sim, bare: true, aircraft: ["*"], sink() {} });
  const ending = new AbortController();
  const done = cockpit.run(AbortSignal.any([signal, ending.signal]), "sim");
  function stop(): Promise<void> {
    ending.abort();
    return done;
  }
  return { loaded: cockpit.sim.loaded, stop };
}

/** Keeps the cockpit on the profile for the loaded aircraft. It stays with its simulator for as long as that has one. */
export async function followAircraft(context: Context, signal: AbortSignal): Promise<void> {
  const { cockpit, log, reload } = context;
  const sims = cockpit.choices?.sims ?? [];
  const probes = signalOf<ReadonlyMap<string, Probe>>(new Map());
  let currentSim = sims.find((sim) => sim.toLowerCase().startsWith(cockpit.sim.name)) ?? sims[0] ?? "";
  let handled = "";
  let queue = Promise.resolve();

  async function updateProbes(): Promise<void> {
    const running = new Map(probes.peek());
    await running.get(currentSim)?.stop();
    running.delete(currentSim);
    for (const sim of sims)
      if (sim !== currentSim && !running.has(sim)) running.set(sim, await startProbe(context, sim, signal));
    probes.value = running;
  }

  function firstLoaded(): [sim: string, loaded: string] | undefined {
    const links = [[currentSim, cockpit.sim] as const, ...sims.map((sim) => [sim, probes.value.get(sim)] as const)];
    const seen = links.flatMap(([sim, link]): [string, string][] =>
      link?.loaded.value === undefined ? [] : [[sim, link.loaded.value]],
    );
    return seen[0];
  }

  async function change(): Promise<void> {
    const [sim, loaded] = firstLoaded() ?? [];
    if (sim === undefined || loaded === undefined || signal.aborted || handled === `${sim} ${loaded}`) return;
    handled = `${sim} ${loaded}`;
    const best = bestFor(await candidatesOf(cockpit, context), sim, loaded);
    if (best === undefined) {
      log.warn(
        `no profile is for "${loaded}" in ${sim}. To use one, put aircraft = ${JSON.stringify(loaded)} under [auto.PROFILE] in the rig`,
      );
      return;
    }
    // The probe goes first, since it may have the port that the simulator sends to.
    await probes.peek().get(sim)?.stop();
    probes.value = new Map([...probes.peek()].filter(([other]) => other !== sim));
    try {
      // Limited to this aircraft, so that it sends nothing to the next one until a profile is chosen for that.
      await reload({ profile: best.profile, sim, aircraft: best.aircraft ?? [loaded] });
      currentSim = sim;
      log.info(`flying ${best.profile} on ${sim}, for "${loaded}"`);
    } finally {
      await updateProbes();
    }
  }

  log.info(`waiting for an aircraft in ${sims.join(" or ")}`);
  await candidatesOf(cockpit, context).catch((error: unknown) => log.error(messageOf(error)));
  await updateProbes();
  if (signal.aborted) return;
  const stop = effect(() => {
    if (firstLoaded() === undefined) return;
    queue = queue.then(change).catch((error: unknown) => {
      log.error(messageOf(error));
      // So that the reload after the user's next edit tries again.
      handled = "";
    });
  });
  signal.addEventListener("abort", stop);
}
