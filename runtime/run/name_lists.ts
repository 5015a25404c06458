// What a simulator can say of its own names.
import { messageOf } from "../api/errors.ts";
import type { NameEntry, NameList } from "../api/sim.ts";
import type { SimView } from "../api/view.ts";
import type { SimConfig } from "../config/sim.ts";
import { gapOf } from "../standard/gaps.ts";
import { Translations } from "../standard/translations.ts";
import type { SimLink } from "./sim_link.ts";

const unread = () => (): undefined => undefined;

/** With `withGaps`, each has a note if the simulator lacks it. */
function standardNames({ spelling, plugin, options }: SimConfig, withGaps: boolean): NameEntry[] {
  if (spelling === undefined) return [];
  const { entries, variants, title } = spelling.standard;
  const translations = new Translations(entries, variants, { plugin, options, read: unread, expect: unread });
  return spelling.listed.map(({ name, description, use }) => {
    const gap = withGaps && gapOf(translations, title, name, use === "read" ? "read" : "send");
    return gap ? { name, use, description: `${description}. ${gap}`, lacking: true } : { name, use, description };
  });
}

export const builtInLists = (config: SimConfig, withGaps: boolean): NameList[] => [
  { title: "Standard names", entries: standardNames(config, withGaps) },
  { title: "Controls", entries: config.plugin.list?.(config.options) ?? [] },
];

export function listsOf(sim: SimLink): Pick<SimView, "builtInLists" | "lists" | "watchAll"> {
  const { plugin, options, folders } = sim.config;
  return {
    builtInLists: () => builtInLists(sim.config, true),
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
