import { createLog, type LogSink } from "../api/log.ts";
import { shellWord } from "../api/text.ts";
import type { Assembly, Changes, ToolHost } from "../api/tool.ts";
import type { Catalog } from "../config/catalog.ts";
import { type Request, WITHOUT_RIG } from "../config/request.ts";
import { assemble, type CarryOver, type Cockpit } from "../run/cockpit.ts";
import { fly } from "../run/flight.ts";
import { liveView } from "../run/view.ts";
import { profiles } from "./list.ts";
import type { Output } from "./output.ts";

export interface Sources extends Pick<ToolHost, "rig" | "flags"> {
  readonly catalog: Catalog;
  readonly output: Output;
  /** Reads the rig afresh. */
  request(changes?: Changes): Request;
}

function announce(
  {
    config,
    sim: {
      config: { plugin },
    },
    boards,
    bindingFailure,
  }: Cockpit,
  request: Request,
  sink: LogSink,
): void {
  const log = createLog(sink, "cockpit");
  const sim = plugin.name;
  const virtual = [...boards].filter(([, { config }]) => config.virtual).map(([name]) => name);
  log.info(
    `running ${config.profile?.name ?? (config.choices ? "auto" : "the rig's own cockpit")} on ${sim}, with ${request.rig?.place() ?? "no rig file"}`,
  );
  if (sim === WITHOUT_RIG.sim && !request.connect)
    log.info(`the simulator is the built-in ${sim}. For a real one: --sim NAME=HOST`);
  if (virtual.length > 0)
    log.info(`virtual boards: ${virtual.join(", ")}. For a real one: --board ${shellWord(virtual[0] ?? "")}=PORT`);
  if (bindingFailure) log.error(bindingFailure);
}

/** What tools get of the runtime. */
export function createToolHost({ catalog, output, request, rig, flags }: Sources): ToolHost {
  const { print, onLog, terminal } = output;
  const toolHost: ToolHost = {
    ...{ rig, flags, print, onLog, terminal },
    plugins: (role) => catalog.all(role).map(({ name, description }) => ({ name, description })),
    profiles: () => profiles(catalog, output),
    async assemble(changes = {}) {
      const { sink = output.sink } = changes;
      const asked = request(changes);
      const cockpit = await assemble(asked, sink);
      let hadRig = asked.rig !== undefined;
      let chosen: Changes = {};
      async function again(before: CarryOver, choice = chosen): Promise<Cockpit> {
        // A rig that has gone is a mistake, and no order to make every board virtual.
        const afresh = request({ ...(hadRig && { rig }), ...changes, ...choice });
        const next = await assemble(afresh, sink, before);
        chosen = choice;
        hadRig = afresh.rig !== undefined;
        return next;
      }
      const view = liveView(cockpit);
      const run: Assembly["fly"] = async (signal, only) => {
        if (!only) announce(cockpit, asked, sink);
        await fly(cockpit, { ...view, toolHost, sink, signal, only, again });
        if (!only) sink("info", "cockpit", "stopped");
      };
      return Object.assign(view.cockpit, { fly: run, discard: cockpit.retire });
    },
  };
  return toolHost;
}
