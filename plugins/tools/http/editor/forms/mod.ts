// A form for each kind of device, board and simulator, made from its plugin's own schemas.
import { v } from "cockpit";
import { FUNCTION_EXAMPLES } from "cockpit/rig";
import { defineCall, type Keys, type Setting } from "../call.ts";
import { LISTENING } from "../saving/limits.ts";
import { type Schema, type Shape, shapeOf, stagesOf } from "./shapes.ts";
import { FIRST, type Group, KEYS, KINDS, LATER } from "./words.ts";

export type { Group, Shape };

interface Titled {
  readonly key: string;
  readonly title: string;
  readonly help?: string | undefined;
}

export interface Field extends Titled {
  readonly shape: Shape;
  readonly required: boolean;
  /** Its default. */
  readonly usual?: Setting | undefined;
  /** True for one that few need. */
  readonly advanced: boolean;
}

/** A key that names something in the simulator. */
export interface BindingField extends Titled {
  readonly takes: "value" | "command" | "control";
  /** True if it takes a list, with an entry for each mode or position. */
  readonly many: boolean;
}

export interface KindForm {
  readonly kind: string;
  readonly title: string;
  readonly description: string;
  readonly fields: readonly Field[];
}

export interface DeviceForm extends KindForm {
  readonly group: Group;
  /** The word that ends the name of a device of this kind. */
  readonly ending: string;
  readonly boardless: boolean;
  readonly bindings: readonly BindingField[];
}

export interface DeclaredEntry {
  readonly id: string;
  readonly kind: string;
  readonly enabled: boolean;
  readonly inProfile: boolean;
  readonly settings: Keys;
}

/** "minPulse" as "Min pulse". */
const inWords = (key: string): string =>
  key.charAt(0).toUpperCase() +
  key
    .slice(1)
    .replaceAll(/([a-z])([A-Z])/g, "$1 $2")
    .replaceAll(/[-_]/g, " ")
    .toLowerCase();

const own = <T>(table: Readonly<Record<string, T>>, key: string): T | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

function titled(kind: string, key: string, stages: readonly Schema[] = []): Titled {
  const [title = inWords(key), help] = own(KEYS, `${kind}.${key}`) ?? own(KEYS, key) ?? [];
  const given = stages.find((stage) => stage.type === "title")?.title;
  return {
    key,
    title: given ?? title,
    help: stages.find((stage) => stage.type === "description")?.description ?? (given ? undefined : help),
  };
}

function kindForm(
  kind: string,
  { description, options = {} }: { description: string; options?: v.ObjectEntries },
): KindForm {
  const offered = Object.entries(options as Record<string, Schema>).filter(([key]) => !LISTENING.test(key));
  const fields = offered.map(([key, schema]): Field => {
    const required = schema.type !== "optional";
    const usual = typeof schema.default === "function" ? undefined : (schema.default as Setting | undefined);
    const advanced = !required && (!FIRST.has(key) || LATER.has(`${kind}.${key}`));
    return { ...titled(kind, key, stagesOf(schema)), shape: shapeOf(schema), required, usual, advanced };
  });
  return { kind, title: own(KINDS, kind)?.[0] ?? inWords(kind), description, fields };
}

const forms = defineCall({
  input: v.object({}),
  run(_, { editor: { plugins } }) {
    const order = Object.keys(KINDS);
    const rank = ({ kind }: KindForm): number => (order.includes(kind) ? order.indexOf(kind) : order.length);
    const devices = plugins("device").map((plugin): DeviceForm => {
      const { name, boardless = false, bindingKeys = {} } = plugin;
      const [, group = "other", ending = ""] = own(KINDS, name) ?? [];
      const bindings = Object.entries(bindingKeys).map(([key, takes]) => ({
        ...titled(name, key),
        takes: takes.replace(/s$/, "") as BindingField["takes"],
        many: takes.endsWith("s"),
      }));
      const form = kindForm(name, plugin);
      // Nothing is known of which of a drop-in kind's options matter.
      const fields = form.fields.map((field) => ({ ...field, advanced: field.advanced && group !== "other" }));
      return { ...form, fields, group, ending, boardless, bindings };
    });
    return {
      devices: devices.sort((a, b) => rank(a) - rank(b)),
      boards: plugins("board").flatMap((plugin) => plugin.kinds.map((kind) => kindForm(kind, plugin))),
      sims: plugins("sim").map((plugin) => kindForm(plugin.name, plugin)),
      functions: FUNCTION_EXAMPLES,
    };
  },
});

const declared = defineCall({
  input: v.object({
    section: v.picklist(["boards", "devices"]),
    id: v.optional(v.string()),
    onlyOff: v.optional(v.boolean()),
  }),
  run: ({ section, id: wanted, onlyOff }, { editor }): DeclaredEntry[] =>
    [...editor.cockpit.declared()[section]]
      .filter(([id, { enabled }]) => (wanted ?? id) === id && !(onlyOff && enabled))
      .map(([id, { settings, ...entry }]) => ({ id, ...entry, settings: settings as Keys })),
});

/** Devices, named values and variables share the @, so a new one must differ from them all. */
const takenNames = defineCall({
  input: v.object({}),
  run: (_, { editor: { cockpit } }) =>
    [cockpit.declared().devices, cockpit.logic.values, cockpit.logic.variables].flatMap((some) => [...some.keys()]),
});

export const FORM_CALLS = { forms, declared, takenNames };
