import { signal } from "@preact/signals-core";
import { createLog, type LogSink } from "../../api/log.ts";
import { shellWord } from "../../api/text.ts";
import type { Assembly, Changes, ToolHost } from "../../api/tool.ts";
import type { CockpitView } from "../../api/view.ts";
import { type Request, WITHOUT_RIG } from "../../config/request.ts";
import { type ParsedRig, tablesOf, type WholeRig } from "../../rig/read.ts";
import { assemble, type CarryOver, type Cockpit } from "../cockpit.ts";
import { viewOf } from "../view.ts";
import { type Next, runCockpit } from "./run.ts";

function announce({ config, sim, boards, bindingFailure }: Cockpit, request: Request, sink: LogSink): void {
  const log = createLog(sink, "cockpit");
  const simName = sim.config.plugin.name;
  const virtual = [...boards].filter(([, { config }]) => config.virtual).map(([name]) => name);
  log.info(
    `running ${config.profile?.name ?? (config.choices ? "auto" : "the rig's own cockpit")} on ${simName}, with ${request.rig?.place() ?? "no rig file"}`,
  );
  if (simName === WITHOUT_RIG.sim && !request.connect)
    log.info(`the simulator is the built-in ${simName}. For a real one: --sim NAME=HOST`);
  if (virtual.length > 0)
    log.info(`virtual boards: ${virtual.join(", ")}. For a real one: --board ${shellWord(virtual[0] ?? "")}=PORT`);
  if (bindingFailure) log.error(bindingFailure);
}

const sourceOf = ({ rig }: Request): ParsedRig | undefined => (rig as WholeRig | undefined)?.source;

/** Assembles a cockpit for a tool. `request` reads the rig afresh, for the first cockpit and at each reload. */
export async function createAssembly(
  request: (changes: Changes) => Request,
  { toolHost, changes, sink }: { toolHost: ToolHost; changes: Changes; sink: LogSink },
): Promise<Assembly> {
  let firstRequest: Request | undefined = request(changes);
  /** The first, until a reload replaces it. Nothing else may name the first, or it would never be freed. */
  let current = await assemble(firstRequest, sink);
  let running = sourceOf(firstRequest);
  let lastChanges: Changes = {};
  /** What was asked for in place of a rig, such as a demo's profile, ends once there is one. */
  const { rig: _, profile: _profile, sim: _sim, aircraft: _aircraft, bare: _bare, ...lasting } = changes;
  const withRig = changes.rig === null ? lasting : changes;

  async function assembleNext(before: CarryOver, reloadChanges = lastChanges): Promise<Next> {
    // Naming the rig makes it an error if the file has gone. Otherwise every board would turn virtual.
    const nextRequest = request({ ...(running ? { rig: toolHost.rig, ...withRig } : changes), ...reloadChanges });
    return nextOf(await assemble(nextRequest, sink, before), nextRequest, reloadChanges);
  }

  async function assembleFrom(before: CarryOver, rig: ParsedRig | undefined, quiet: boolean): Promise<Next> {
    // What a tool chose for one profile does not hold for another.
    const kept = rig && running && rig.values.profile === running.values.profile ? lastChanges : {};
    const asked = request({ ...(rig ? withRig : changes), ...kept, rig: null });
    const nextRequest = { ...asked, rig: rig && tablesOf(rig, asked.problems) };
    return nextOf(await assemble(nextRequest, quiet ? () => {} : sink, before), nextRequest, kept);
  }

  function nextOf(cockpit: Cockpit, nextRequest: Request, nextChanges: Changes): Next {
    function keep(): void {
      lastChanges = nextChanges;
      running = sourceOf(nextRequest);
    }
    return { cockpit, keep };
  }
  const runningRig = (): ParsedRig | undefined => running;

  // Tools keep one view for good, so each of its members reads the cockpit that is running.
  const shown = signal(viewOf(current));
  const view = {} as CockpitView;
  for (const key in shown.peek())
    Object.defineProperty(view, key, { enumerable: true, get: () => Reflect.get(shown.value, key) });
  function show(next: Cockpit): void {
    current = next;
    shown.value = viewOf(next);
  }

  const run: Assembly["run"] = async (stop, only) => {
    if (!only && firstRequest) announce(current, firstRequest, sink);
    firstRequest = undefined;
    await runCockpit(current, { toolHost, view, show, sink, stop, only, assembleNext, assembleFrom, runningRig });
    if (!only) sink("info", "cockpit", "stopped");
  };
  return Object.assign(view, { run, fly: run, discard: () => current.retire() });
}
