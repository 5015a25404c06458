// The names that `cockpit list` searches: the standard ones, the simulator's own, and those in the user's files.
import { messageOf } from "../api/errors.ts";
import type { NameList } from "../api/sim.ts";
import type { ToolHost } from "../api/tool.ts";
import { resolveProfile } from "../config/profile.ts";
import type { Request } from "../config/request.ts";
import { resolveSim, type SimConfig } from "../config/sim.ts";
import { builtInLists } from "../run/name_lists.ts";
import type { Output } from "./output.ts";

/** X-Plane announces itself once a second. */
const ANSWER_MS = 2500;
const LOOK_MS = 10;

/** Connects for as long as it takes to ask, unless the simulator's plugin knows all its names by itself. */
async function fromSimulator({ plugin }: SimConfig, { assemble }: ToolHost, { sink }: Output): Promise<NameList[]> {
  const cockpit = await assemble({ bare: true, sink() {} });
  const { link, lists } = cockpit.sim;
  const asks = !plugin.list && plugin.needs?.includes("net") === true && plugin.aircraft !== undefined;
  const stopping = new AbortController();
  const running = asks ? cockpit.run(stopping.signal, "sim") : cockpit.discard();
  const end = performance.now() + ANSWER_MS;
  while (asks && link.value.detail === "connecting" && performance.now() < end) await Bun.sleep(LOOK_MS);
  if (asks && !link.value.connected)
    sink("info", plugin.name, "it is not flying, so its own names are left out. Start a flight to search those too");
  const found = await lists((message) => sink("warn", plugin.name, message));
  stopping.abort();
  await running;
  return found;
}

/** Those of the chosen simulator. If none is chosen, those that any has built in. */
export async function nameLists(request: Request, host: ToolHost, output: Output): Promise<NameList[]> {
  const named = request.profile ?? request.rig?.values.profile;
  const profile = named !== undefined && named !== "auto" ? await resolveProfile(request) : undefined;
  const chosen = await resolveSim(request, profile);
  request.problems.throwIfAny();
  if (chosen && (request.rig || request.sim))
    return [...builtInLists(chosen, true), ...(await fromSimulator(chosen, host, output))];
  const lists: NameList[] = [];
  for (const { name } of request.catalog.all("sim").filter((plugin) => plugin.list)) {
    try {
      const config = await resolveSim({ ...request, sim: name }, profile);
      if (config) lists.push(...builtInLists(config, false));
    } catch (error) {
      // Nobody asked for this simulator, so what it lacks is no warning.
      output.sink("debug", name, messageOf(error));
    }
  }
  return [...Map.groupBy(lists, ({ title }) => title)].map(([title, same]) => ({
    title,
    entries: same.flatMap(({ entries }) => entries),
  }));
}
