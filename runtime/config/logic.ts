// The rig's [values], [variables] and [[rules]]. Their shape is checked here, and their expressions where they are compiled.
import * as v from "valibot";
import type { Scalar } from "../api/sim.ts";
import type { Origin } from "../rig/origins.ts";
import type { Request } from "./request.ts";
import { originIn, readOption, readOptions, type Settings, tablesIn } from "./settings.ts";

export interface RuleConfig {
  /** As the log names it. */
  readonly name: string;
  /** Its condition, or the value whose changes it follows. */
  readonly text: string;
  readonly onChange: boolean;
  readonly onConnect: boolean;
  /** What it sends, as it is written. */
  readonly actions: Readonly<Record<string, unknown>>;
  readonly origin: Origin;
}

export interface LogicConfig {
  readonly values: ReadonlyMap<string, { readonly given: Scalar; readonly origin: Origin }>;
  /** With their first values. */
  readonly variables: ReadonlyMap<string, Scalar>;
  readonly rules: readonly RuleConfig[];
  /** True in a cockpit with no boards or devices, such as that of `watch`. */
  readonly bare: boolean;
}

const MOST_RULES = 2000;

/** One command, a table such as `{ pause = 200 }`, or a list of those. */
export const ACTION: v.GenericSchema<unknown> = v.union(
  [v.string(), v.array(v.unknown()), v.record(v.string(), v.unknown())],
  "write a command in quotes, or a list of them in square brackets",
);

/** What stands under `[values]` and `[variables]`. */
export const SCALAR: v.GenericSchema<Scalar> = v.union(
  [v.string(), v.pipe(v.number(), v.finite("write a number such as 0")), v.boolean()],
  "write a number, true, false, or text in quotes",
);

export const RULE_SCHEMAS = {
  label: v.optional(v.string()),
  /** `then` is sent as this comes true, and `else` as it comes false. */
  if: v.optional(v.string()),
  /** In place of `if`: `then` is sent at each change of this value. */
  changes: v.optional(v.string()),
  // biome-ignore lint/suspicious/noThenProperty: the rig's own word
  then: v.optional(ACTION),
  else: v.optional(ACTION),
  /** Also fires as the simulator connects, or the value becomes known. */
  onConnect: v.optional(v.boolean(), false),
};

function resolveRule(settings: Settings, origin: Origin, { problems }: Request): RuleConfig[] {
  const options = readOptions(settings, RULE_SCHEMAS, problems);
  if (options === undefined) return [];
  const { label, if: condition, changes, onConnect } = options;
  const text = condition ?? changes;
  const refuse = (key: string | undefined, reason: string): [] => {
    problems.add(settings.place(key), reason);
    return [];
  };
  if (text === undefined) return refuse(undefined, 'say when it fires, as in if = "{engine/fire}"');
  if (condition !== undefined && changes !== undefined)
    return refuse("changes", 'give "if" or "changes", but not both');
  if (changes !== undefined && options.else !== undefined) return refuse("else", '"else" goes with "if". Take it out');
  if (options.then === undefined && options.else === undefined)
    return refuse(undefined, 'say what it sends, as in then = "@page=1"');
  const name = label ? `rule "${label}"` : `the rule at ${settings.place().replace(/: [^:]*$/, "")}`;
  return [{ name, text, onChange: changes !== undefined, onConnect, actions: options, origin }];
}

/** `devices` are the names that are taken already. Under `profile = "auto"`, the chosen profile's own tables are added. */
export function resolveLogic(request: Request, devices: ReadonlySet<string>): LogicConfig {
  const { rig, auto, problems } = request;
  const sources = [rig, auto?.own].filter((source) => source !== undefined);
  const tables = {
    values: new Map<string, { given: Scalar; origin: Origin }>(),
    variables: new Map<string, { given: Scalar; origin: Origin }>(),
  };
  for (const section of ["values", "variables"] as const) {
    for (const table of sources.flatMap((source) => source.table(section) ?? [])) {
      for (const name of Object.keys(table.values)) {
        const given = readOption(table, name, SCALAR, problems)?.value;
        const owner = devices.has(name) ? "a device" : section === "variables" && tables.values.has(name) && "a value";
        if (owner)
          problems.add(
            table.place(name),
            `"${name}" is ${owner} too, and @${name} can mean only one. Choose another name`,
          );
        else if (!/^[\p{L}\p{N}_]([\p{L}\p{N}_-]*[\p{L}\p{N}_])?$/u.test(name))
          problems.add(table.place(name), "this cannot be a name. Use letters, digits and _, such as speedMode");
        else tables[section].set(name, { given: given ?? 0, origin: originIn(table, name) });
      }
    }
  }
  const written = request.bare ? [] : sources.flatMap((source) => tablesIn(source, "rules", problems));
  if (written.length > MOST_RULES)
    problems.add(
      rig?.place("rules") ?? "",
      `there are ${written.length} rules, and the limit is ${MOST_RULES}. Put some together`,
    );
  return {
    bare: request.bare === true,
    values: tables.values,
    variables: new Map([...tables.variables].map(([name, { given }]) => [name, given])),
    rules: written.slice(0, MOST_RULES).flatMap(({ settings, origin }) => resolveRule(settings, origin, request)),
  };
}
