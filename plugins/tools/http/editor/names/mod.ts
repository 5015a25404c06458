// "What does it do?": searching the names, and watching the simulator for the one that is clicked.
import { searchNames, v } from "cockpit";
import { noticeChanges } from "cockpit/tools/inspect";
import { type Asking, defineCall, type Editor, type Keys, NAME } from "../call.ts";
import { commandFor, keysFor, legendFor, type Target } from "./filling.ts";
import { builtInNames, type Listed, type Names, namesOf, ownNames } from "./lists.ts";
import { readingOf } from "./live.ts";
import { ranked } from "./ranking.ts";

const MOST_FOUND = 30;
const MOST_NOTICED = 6;

/** A whole device of some kind, or one key of it. */
const WANTED = v.union([
  v.object({ kind: NAME, positions: v.optional(v.pipe(v.number(), v.integer(), v.minValue(2), v.maxValue(64))) }),
  v.object({ takes: v.picklist(["value", "command", "control"]) }),
]);
export type Wanted = v.InferOutput<typeof WANTED>;

export interface Found {
  readonly name: string;
  readonly description: string;
  readonly source: string;
  readonly unit?: string | undefined;
  readonly isNumber?: boolean;
  /** The words for its values from 0, if it has only a few. */
  readonly positions?: readonly string[] | undefined;
  /** For one key: what goes in it. */
  readonly text: string;
  /** For a whole device: its binding and options, and apart from those its label and area. */
  readonly keys: Keys;
  readonly legend: Keys;
  /** True if its value can be shown. */
  readonly readable: boolean;
}

function targetOf(wanted: Wanted, { plugins }: Editor): Target {
  if ("takes" in wanted) return { kind: "", bindingKeys: { only: wanted.takes }, options: [] };
  const { bindingKeys = {}, options = {} } = plugins("device").find(({ name }) => name === wanted.kind) ?? {};
  return { ...wanted, bindingKeys, options: Object.keys(options) };
}

function offer(entry: Listed, target: Target, { exists }: Names): Found[] {
  const keys = keysFor(entry, target, exists);
  if (keys === undefined) return [];
  const { name, description, source, use, standard } = entry;
  // Code takes one of the module's few slots for good, and a name that the simulator lacks would be logged as a fault.
  const readable = use !== "press" && !name.includes("(") && !entry.lacking;
  const text = target.bindingKeys.only === "command" ? commandFor(entry) : name;
  const isNumber = standard?.type === "number";
  const unit = isNumber && !standard.positions && standard.unit !== "ratio" ? standard.unit : undefined;
  const positions = standard?.type === "boolean" ? ["off", "on"] : standard?.positions;
  const legend = legendFor(entry, keys);
  return [{ name, description, source, unit, isNumber, positions, text, keys, legend, readable }];
}

const search = defineCall({
  input: v.object({ words: v.pipe(v.string(), v.maxLength(200)), wanted: WANTED }),
  async run({ words, wanted }, { editor }) {
    const [names, target] = [await namesOf(editor), targetOf(wanted, editor)];
    const [standard = [], ...others] = names.lists;
    const own = ownNames(editor.cockpit);
    const lists = words.trimStart().startsWith("@") ? [own] : [standard, ...others, own];
    const found: Found[] = [];
    for (const list of lists)
      for (const entry of words.trim() === "@" ? list : ranked(searchNames(words, list), words, target)) {
        if (found.length < MOST_FOUND) found.push(...offer(entry, target, names));
      }
    // A knob's two commands come to the same binding.
    const distinct = new Map(found.toReversed().map((one) => [JSON.stringify(one.keys), one]));
    return { found: found.filter((one) => distinct.get(JSON.stringify(one.keys)) === one), warnings: names.warnings };
  },
});

/** A name that is in a form already, as a search would have found it. The simulator is not asked. */
const lookUp = defineCall({
  input: v.object({ name: v.pipe(v.string(), v.maxLength(20_000)), wanted: WANTED }),
  run({ name, wanted }, { editor }): Found | null {
    const names = builtInNames(editor.cockpit.sim);
    const entry = names.lists.flat().find((one) => one.name === name);
    return (entry && offer(entry, targetOf(wanted, editor), names)[0]) ?? null;
  },
});

export type Noticed = { readonly stage: "learning" | "ready"; readonly found: readonly Found[] };

const whatWasThat = defineCall({
  input: v.object({ wanted: WANTED }),
  async run({ wanted }, { editor, signal, report }: Asking<Noticed>) {
    const { sim } = editor.cockpit;
    if (!sim.link.peek().connected) throw new Error("the simulator is not connected. Start a flight, and try again");
    const [names, target] = [await namesOf(editor), targetOf(wanted, editor)];
    await noticeChanges(sim, {
      signal,
      onLearning: () => report({ stage: "learning", found: [] }),
      onReady: () => report({ stage: "ready", found: [] }),
      onChanges(changes) {
        const entries = changes.slice(0, MOST_NOTICED).flatMap(({ entry, from, to }): Listed[] => {
          const standard = sim.standard?.namesFor(entry.name) ?? [];
          const source = from === to ? "It was pressed" : `It went from ${from} to ${to}`;
          return [...(names.lists[0] ?? []).filter(({ name }) => standard.includes(name)), entry].map((one) => ({
            ...one,
            source,
          }));
        });
        report({ stage: "ready", found: entries.flatMap((entry) => offer(entry, target, names)) });
      },
    });
    throw new Error("the flight has ended. Start one, and try again");
  },
});

const evaluate = defineCall({
  input: v.object({ texts: v.pipe(v.array(v.pipe(v.string(), v.maxLength(20_000))), v.maxLength(100)) }),
  run: ({ texts }, { editor }) => texts.map((text) => readingOf(text, editor)),
});

export const NAME_CALLS = { search, lookUp, whatWasThat, evaluate };
