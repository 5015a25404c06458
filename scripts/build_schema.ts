// Writes the rig's JSON Schema, for editors, from the plugins' own schemas: `bun run schema [FILE]`.

import { join } from "node:path";
import { toJsonSchema } from "@valibot/to-json-schema";
import * as v from "valibot";
import { createLog } from "../runtime/api/log.ts";
import type { Options } from "../runtime/api/options.ts";
import { AUTO_SCHEMAS } from "../runtime/auto/config.ts";
import { BOARD_SCHEMAS } from "../runtime/config/boards.ts";
import { Catalog } from "../runtime/config/catalog.ts";
import { bindingSchemas, commonSchemas } from "../runtime/config/devices.ts";
import { CHECKOUT } from "../runtime/config/folders.ts";
import { ACTION, RULE_SCHEMAS, SCALAR } from "../runtime/config/logic.ts";
import { OVERRIDE_SCHEMAS, TRANSLATION } from "../runtime/config/overrides.ts";
import { SIM_SCHEMAS } from "../runtime/config/sim.ts";
import { MOST_WHENS } from "../runtime/rig/limits.ts";
import { LONGEST_PAUSE_MS } from "../runtime/run/logic/actions.ts";

type Schema = Record<string, unknown>;

const AN_ACTION: Schema = { $ref: "#/definitions/action" };

/** Each option by itself, and none required: a table may only change what a profile has given. */
function properties(options: Options = {}): Schema {
  return Object.fromEntries(
    Object.entries(options).map(([key, schema]) => {
      if (Reflect.get(schema, "wrapped") === ACTION) return [key, AN_ACTION];
      const { $schema: _, ...converted } = toJsonSchema(schema, { typeMode: "output", errorMode: "ignore" });
      return [key, converted];
    }),
  );
}

const table = (entries: Schema): Schema => ({ type: "object", properties: entries, additionalProperties: false });

/** A table whose other keys depend on the word under one key. Without that key, any of them may stand in it. */
function chosenBy(
  key: string,
  choices: readonly { names: readonly string[]; description: string; options: Options; more?: Schema }[],
): Schema {
  const words = choices.flatMap(({ names, description }) => names.map((name) => ({ const: name, description })));
  const allKeys = choices
    .flatMap(({ options, more }) => Object.keys({ ...options, ...more }))
    .map((name) => [name, {}]);
  return {
    ...table({ ...Object.fromEntries(allKeys), [key]: { oneOf: words } }),
    allOf: choices.map(({ names, options, more }) => ({
      if: { properties: { [key]: { enum: names } }, required: [key] },
      // biome-ignore lint/suspicious/noThenProperty: JSON Schema's own keyword
      then: table({ ...properties(options), ...more, [key]: {} }),
    })),
  };
}

// Only what ships: neither this user's drop-in folders nor a rig's.
process.env.XDG_CONFIG_HOME = CHECKOUT;
const catalog = await Catalog.load(
  CHECKOUT,
  createLog((_level, _scope, message) => console.error(message), ""),
);
const devices = catalog.all("device");
const sims = catalog.all("sim").map(({ name, description, options = {} }) => ({
  names: [name],
  description,
  options: { ...SIM_SCHEMAS, ...options },
}));
const boards = catalog
  .all("board")
  .map(({ kinds, description, options }) => ({ names: kinds, description, options: { ...BOARD_SCHEMAS, ...options } }));
const kinds = devices.map((plugin) => ({
  names: [plugin.name],
  description: plugin.description,
  options: { ...commonSchemas(plugin), ...plugin.options, ...bindingSchemas(plugin) },
  more: {
    when: {
      type: "array",
      maxItems: MOST_WHENS,
      items: {
        ...table(properties({ if: v.string(), ...plugin.options, ...bindingSchemas(plugin) })),
        required: ["if"],
      },
    },
  },
}));
const rigWide = devices.flatMap(({ rigWide = [], options = {} }) =>
  Object.entries(options).filter(([key]) => rigWide.includes(key)),
);
const tables = [...catalog.all("port"), ...catalog.all("tool")].flatMap(({ name, options }) =>
  options ? [[name, table(properties(options))]] : [],
);

/** Cockpit checks the steps as it compiles them, so they have no schema to convert. */
const action: Schema = {
  anyOf: [
    { type: "string" },
    { type: "array", items: AN_ACTION },
    { ...table({ pause: { type: "number", minimum: 0, maximum: LONGEST_PAUSE_MS } }), required: ["pause"] },
    { ...table({ code: { type: "string" }, value: { type: "string" } }), required: ["code", "value"] },
    // biome-ignore lint/suspicious/noThenProperty: the rig's own word
    { ...table({ if: { type: "string" }, then: AN_ACTION, else: AN_ACTION }), required: ["if", "then"] },
  ],
};

const schema = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "Cockpit rig",
  definitions: { action },
  ...table({
    ...properties({
      version: v.literal(1),
      profile: v.string(),
      allowInput: v.boolean(),
      values: v.record(v.string(), SCALAR),
      variables: v.record(v.string(), SCALAR),
      ...Object.fromEntries(rigWide),
    }),
    auto: { type: "object", properties: properties(AUTO_SCHEMAS), additionalProperties: { type: "object" } },
    rules: { type: "array", items: table(properties(RULE_SCHEMAS)) },
    overrides: {
      type: "array",
      items: {
        type: "object",
        required: ["sim"],
        properties: properties(OVERRIDE_SCHEMAS),
        additionalProperties: properties({ translation: TRANSLATION }).translation,
      },
    },
    sim: chosenBy("use", sims),
    boards: { type: "object", additionalProperties: chosenBy("kind", boards) },
    devices: { type: "object", additionalProperties: chosenBy("kind", kinds) },
    ...Object.fromEntries(tables),
  }),
};
await Bun.write(process.argv[2] ?? join(CHECKOUT, "cockpit.schema.json"), `${JSON.stringify(schema, null, 2)}\n`);
