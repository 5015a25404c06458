/** Checking, saving and undoing changes to the rig. @module */
import { type CockpitView, v } from "cockpit";
import type { Saving } from "../../saving_host.ts";
import { defineCall, KEYS, type Keys, NAME } from "../call.ts";
import type { Change, Problem, TablePath } from "./changes.ts";
import { Refusal } from "./problems.ts";
import { Saver } from "./saver.ts";
import { keysAt, pathInRig, type Table, tableAt } from "./tables.ts";
import { type Version, versionsOf } from "./versions.ts";

export type { Change, Problem, TablePath };

const MOST_CHANGES = 500;

/** By the cockpit, which outlasts the server: what can be undone stays through a change of `[http]`. */
const savers = new WeakMap<CockpitView, Saver>();

function saverOf(host: Saving): Saver {
  if (!savers.has(host.cockpit)) savers.set(host.cockpit, new Saver(host));
  return savers.get(host.cockpit) as Saver;
}

const path: v.GenericSchema<TablePath> = v.union([
  v.strictTuple([]),
  v.strictTuple([v.picklist(["sim", "values", "variables", "rules"])]),
  v.strictTuple([v.picklist(["devices", "boards"]), NAME]),
  v.strictTuple([v.literal("rules"), v.pipe(v.number(), v.integer(), v.minValue(0))]),
]);
const before = v.nullable(KEYS);
const CHANGE = v.variant("type", [
  v.object({
    type: v.literal("put"),
    path,
    before,
    set: KEYS,
    unset: v.exactOptional(v.array(NAME)),
    after: v.exactOptional(NAME),
  }),
  v.object({ type: v.literal("remove"), path, before }),
  v.object({ type: v.literal("move"), path, by: v.picklist([1, -1]) }),
]);
const changes: v.GenericSchema<readonly Change[]> = v.pipe(v.array(CHANGE), v.maxLength(MOST_CHANGES));
const NOTHING = v.object({});

function problemsIn(error: unknown): Problem[] {
  if (error instanceof Refusal) return [...error.problems];
  throw error;
}

export const SAVING_CALLS = {
  table: defineCall({
    input: v.object({ path }),
    run: ({ path }, { editor }): { keys: Keys | null } => ({
      keys: keysAt(saverOf(editor).values(), pathInRig(editor.cockpit, path)),
    }),
  }),
  check: defineCall({
    input: v.object({ changes }),
    run: ({ changes }, { editor, signal }): Promise<{ problems: Problem[]; warnings: Problem[] }> =>
      saverOf(editor)
        .check(changes, signal)
        .then(
          (warnings) => ({ problems: [], warnings }),
          (error: unknown) => ({ problems: problemsIn(error), warnings: [] }),
        ),
  }),
  save: defineCall({
    input: v.object({ changes, label: v.string() }),
    run: async ({ changes, label }, { editor }): Promise<{ problems: Problem[] }> => ({
      problems: await saverOf(editor)
        .save(() => changes, label)
        .then(() => [], problemsIn),
    }),
  }),
  history: defineCall({
    input: NOTHING,
    run: (_, { editor }): { undo: string | null; redo: string | null; versions: Version[] } => ({
      ...saverOf(editor).labels,
      versions: versionsOf(editor.rig),
    }),
  }),
  undo: defineCall({ input: NOTHING, run: async (_, { editor }) => ({ label: await saverOf(editor).undo() }) }),
  redo: defineCall({ input: NOTHING, run: async (_, { editor }) => ({ label: await saverOf(editor).redo() }) }),
  restore: defineCall({
    input: v.object({ id: NAME }),
    run: async ({ id }, { editor }) => ({ label: await saverOf(editor).restore(id) }),
  }),
};

/** Checks a first rig, saves it where there is none, and goes over to it. That can be undone. */
export function createRig(editor: Saving, text: string, label: string): Promise<void> {
  return saverOf(editor).create(text, label);
}

/** Notes a device's table as its calibration begins. The result saves what was found, unless those keys have changed. */
export function beginCalibration(host: Saving, id: string): (found: Table) => Promise<void> {
  const { cockpit } = host;
  const { profile } = cockpit;
  const path = ["devices", id];
  const inRig = pathInRig(cockpit, path);
  const began = tableAt(host.runningRig()?.values, inRig);
  return (found) => {
    const changes = (values: Table): Change[] => {
      if (cockpit.profile !== profile) throw new Error("another profile is running now. Start again");
      const keys = Object.keys(found);
      const edited = keys.find((key) => !Bun.deepEquals(tableAt(values, inRig)[key], began[key]));
      if (edited !== undefined)
        throw new Error(
          `"${edited}" of ${inRig.join(".")} was edited meanwhile, and is left as it is. Start again to replace it`,
        );
      const unset = keys.filter((key) => found[key] === undefined);
      return [{ type: "put", path, before: keysAt(values, inRig), set: JSON.parse(JSON.stringify(found)), unset }];
    };
    return saverOf(host).save(changes, `Calibrate ${cockpit.devices.get(id)?.label ?? id}`, true);
  };
}
