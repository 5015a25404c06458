// Every name that the search box can offer.
import type { CockpitView, NameList, SimView } from "cockpit";
import { type Editor, perEditor } from "../call.ts";
import type { Chosen } from "./filling.ts";

export interface Listed extends Chosen {
  /** The title of its list. */
  readonly source: string;
}

export interface Names {
  /** The first come first among equally good matches. */
  readonly lists: readonly (readonly Listed[])[];
  readonly warnings: readonly string[];
  exists(name: string): boolean;
}

/** A simulator's own list changes with the aircraft, and takes a while to fetch. */
const FRESH_MS = 60_000;

function entriesOf({ title, entries }: NameList, { standard }: SimView): Listed[] {
  return entries.map((entry) => ({
    ...entry,
    source: title,
    standard: title === "Standard names" ? standard?.entries.get(entry.name) : undefined,
  }));
}

/** The rig's own variables, named values and devices. */
export function ownNames({ logic, devices }: CockpitView): Listed[] {
  const source = "Your own";
  return [
    ...[...logic.variables.keys()].map(
      (id): Listed => ({ name: `@${id}`, description: "a variable", use: "set", source }),
    ),
    ...[...logic.values].map(
      ([id, { written }]): Listed => ({ name: `@${id}`, description: `${written}`, use: "read", source }),
    ),
    ...[...devices].map(
      ([id, { kind, label = "" }]): Listed => ({
        name: `@${id}`,
        description: `the ${kind} ${label}`.trim(),
        use: "read",
        source,
      }),
    ),
  ];
}

function namesIn(given: readonly NameList[], sim: SimView, warnings: readonly string[] = []): Names {
  const lists = given.map((list) => entriesOf(list, sim));
  const all = new Set(lists.flat().map(({ name }) => name));
  return { lists, warnings, exists: (name) => all.has(name) };
}

export const builtInNames = (sim: SimView): Names => namesIn(sim.builtInLists(), sim);

async function fetchNames(sim: SimView): Promise<Names> {
  const warnings: string[] = [];
  return namesIn([...sim.builtInLists(), ...(await sim.lists((warning) => warnings.push(warning)))], sim, warnings);
}

const cacheOf = perEditor((): { state?: string; at?: number; names?: Promise<Names> } => ({}));

export function namesOf(editor: Editor): Promise<Names> {
  const [cache, { sim }] = [cacheOf(editor), editor.cockpit];
  const state = JSON.stringify([sim.name, sim.options, sim.link.peek().connected, sim.loaded.peek()]);
  if (cache.names && cache.state === state && performance.now() - (cache.at ?? 0) < FRESH_MS) return cache.names;
  return Object.assign(cache, { state, at: performance.now(), names: fetchNames(sim) }).names;
}
