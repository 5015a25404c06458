// What a form needs to know of an option, read from its schema.
import { filePath } from "cockpit";
import { pin } from "cockpit/lib/parts";

export type Shape =
  | { readonly type: "number"; readonly min?: number; readonly max?: number; readonly whole: boolean }
  | { readonly type: "text" | "boolean" | "pin" }
  /** A number, a text, true or false. */
  | { readonly type: "any" }
  | { readonly type: "choice"; readonly choices: readonly (string | number)[] }
  | { readonly type: "tuple"; readonly items: readonly Shape[] }
  | { readonly type: "list"; readonly item: Shape }
  | { readonly type: "either"; readonly one: Shape; readonly list: Shape }
  /** Such as a file, a table or a function. It is set in the rig by hand, or in a profile. */
  | { readonly type: "other" };

/** The members of valibot's schemas and actions that are read here. */
export interface Schema {
  readonly kind: string;
  readonly type: string;
  readonly pipe?: readonly Schema[];
  readonly wrapped?: Schema;
  readonly default?: unknown;
  readonly item?: Schema;
  readonly items?: readonly Schema[];
  readonly options?: readonly unknown[];
  readonly literal?: unknown;
  readonly requirement?: unknown;
  readonly title?: string;
  readonly description?: string;
}

const OTHER: Shape = { type: "other" };

/** A schema with all that is piped after it, however those pipes are nested. */
export const stagesOf = (schema: Schema): Schema[] =>
  schema.pipe
    ? [schema, ...schema.pipe.flatMap(stagesOf)]
    : [schema, ...(schema.wrapped ? stagesOf(schema.wrapped) : [])];

function unionOf(options: readonly Shape[]): Shape {
  const [one, list] = [options.find(({ type }) => type !== "list"), options.find(({ type }) => type === "list")];
  if (one && list) return { type: "either", one, list };
  if (options.every((shape) => shape.type === "choice"))
    return { type: "choice", choices: options.flatMap(({ choices }) => choices) };
  if (options.every(({ type }) => ["number", "text", "boolean", "choice"].includes(type))) return { type: "any" };
  return options[0] ?? OTHER;
}

export function shapeOf(schema: Schema): Shape {
  const stages = stagesOf(schema);
  if (stages.includes(pin)) return { type: "pin" };
  if (stages.includes(filePath)) return OTHER;
  const limit = (type: string): number | undefined =>
    stages.find((stage) => stage.type === type)?.requirement as number | undefined;
  // What follows a transform is what the option is meant to be, as a word is after its case has been put right.
  const {
    type,
    item,
    items,
    options = [],
    literal,
  } = stages.findLast((stage) => stage.kind === "schema" && !stage.wrapped && !stage.pipe) ?? schema;
  switch (type) {
    case "number": {
      const [min, max] = [limit("min_value"), limit("max_value")];
      return {
        type,
        ...(min !== undefined && { min }),
        ...(max !== undefined && { max }),
        whole: stages.some((stage) => stage.type === "integer"),
      };
    }
    case "string":
      return { type: "text" };
    case "boolean":
      return { type };
    case "picklist":
      return { type: "choice", choices: options as (string | number)[] };
    case "literal":
      return { type: "choice", choices: [literal as string | number] };
    case "array":
      return item ? { type: "list", item: shapeOf(item) } : OTHER;
    case "tuple":
    case "strict_tuple":
      return { type: "tuple", items: (items ?? []).map(shapeOf) };
    case "union":
      return unionOf((options as Schema[]).map(shapeOf));
    default:
      return OTHER;
  }
}
