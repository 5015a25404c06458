import type { FormulaView, LogicView, RigEntry, RuleView } from "../../api/logic_view.ts";
import type { DeviceConfig } from "../../config/devices.ts";
import type { ResolvedConfig } from "../../config/resolve.ts";
import { originIn, type Settings } from "../../config/settings.ts";
import { ExpressionError, namesIn } from "../../rig/expressions/mod.ts";
import { toToml } from "../../rig/values.ts";
import { type Resolved, resolvedIn } from "../binding.ts";
import { meaningOf } from "../meaning.ts";
import type { RigAction } from "./commands.ts";
import type { Logic } from "./mod.ts";
import type { Rule } from "./rules.ts";
import type { Formula, RigScope } from "./scope.ts";

/** A table's keys and values, as TOML writes them on one line. */
export const pairsOf = (table: object): string =>
  Object.entries(table)
    .map(([key, given]) => `${key} = ${toToml(given)}`)
    .join(", ");

function formulaView(scope: RigScope, text: string, { evaluate, type, reads }: Formula): FormulaView {
  const isName = scope.isName(text);
  let inputs: [string, Formula][] | undefined;
  return {
    text,
    isLogic: !isName || (text.startsWith("@") && !scope.devices.has(text.slice(1))),
    type: type === "any" ? undefined : type,
    reads,
    inputs() {
      inputs ??= isName ? [] : namesIn(text).map((name) => [name, scope.expression(`{${name}}`)]);
      return new Map(inputs.map(([name, { evaluate }]) => [name, evaluate()]));
    },
    value: evaluate,
  };
}

function entryOf(scope: RigScope, settings: Settings, resolved: Resolved, when?: number): RigEntry {
  const { key, index, given, sender } = resolved;
  const text = typeof given === "string" ? given : toToml(given);
  const formula = sender ? undefined : formulaView(scope, text, scope.formula(text));
  const { values = [], commands = [] } = meaningOf(sender) ?? {};
  const reads = formula?.reads ?? (sender as RigAction).reads ?? new Set(values);
  const sends = commands.map(({ name }) => name);
  function place(offset?: number): string {
    const origin = originIn(settings, key);
    return (index === undefined ? origin : origin.at(index)).place(offset);
  }
  return { key, index, when, text, formula, reads, sends, place };
}

/** As `DeviceView.entries`. Few tools ask, so they are made only then. */
export function entriesOf({ scope }: Logic, { binding, settings, when }: DeviceConfig): () => readonly RigEntry[] {
  let entries: RigEntry[] | undefined;
  return () => {
    entries ??= [
      ...resolvedIn(binding).map((resolved) => entryOf(scope, settings, resolved)),
      ...when.flatMap(({ condition, given, binding, settings }, index) =>
        [{ key: "if", given: condition }, ...resolvedIn(binding).filter(({ key }) => given.includes(key))].map(
          (resolved) => entryOf(scope, settings, resolved, index),
        ),
      ),
    ];
    return entries;
  };
}

function ruleView({ config, watched, whenTrue, whenFalse }: Rule): RuleView {
  const keys = Object.entries(config.actions).filter(([, given]) => given !== undefined && given !== false);
  const written = Object.fromEntries(keys);
  const reads = [watched, whenTrue, whenFalse].flatMap((one) => [...(one?.reads ?? [])]);
  return { name: config.name, written, text: pairsOf(written), reads: new Set(reads) };
}

export function logicView({ scope, rules }: Logic, { logic, bare }: ResolvedConfig): LogicView {
  const values = [...(bare ? [] : logic.values)].map(([name, { given }]) => {
    const text = typeof given === "string" ? given : `@${name}`;
    // The named value itself is cached, and its text says what its inputs are.
    return [name, { written: given, formula: formulaView(scope, text, scope.formula(`@${name}`)) }] as const;
  });
  const variables = [...scope.variables].map(
    ([name, { first, signal }]) => [name, { first, value: () => signal.value }] as const,
  );
  function formula(text: string): FormulaView {
    try {
      return formulaView(scope, text, scope.formulaAfterLoading(text));
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      throw new Error(`column ${error.offset + 1} of "${text}": ${error.message}`, { cause: error });
    }
  }
  return { values: new Map(values), variables: new Map(variables), rules: rules.map(ruleView), formula };
}
