// What a simulator can say of its own names.
import { messageOf } from "../api/errors.ts";
import type { NameList } from "../api/sim.ts";
import type { SimView } from "../api/view.ts";
import type { SimLink } from "./sim_link.ts";

export function listsOf(sim: SimLink): Pick<SimView, "lists" | "watchAll"> {
  const { plugin, options, folders } = sim.config;
  return {
    async lists(warn) {
      const asked = [sim.isOpen ? sim.onList?.() : [], plugin.lists?.(options, { folders, warn })];
      const failed = (error: unknown): NameList[] => {
        warn(messageOf(error));
        return [];
      };
      return (await Promise.all(asked.map(async (lists) => Promise.resolve(lists ?? []).catch(failed)))).flat();
    },
    async watchAll(onValue, signal) {
      if (!sim.isOpen) throw new Error(sim.link.state.peek().detail);
      if (!sim.onWatchAll)
        throw new Error(`${plugin.name} cannot say what changes in it. Search its names with cockpit list`);
      return sim.onWatchAll(onValue, signal);
    },
  };
}
