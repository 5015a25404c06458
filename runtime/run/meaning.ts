import { valuesBehind } from "../api/signals.ts";
import type { Control } from "../api/sim.ts";
import { isValue, sourceFunctions } from "../api/value.ts";
import type { Meaning } from "../api/view.ts";
import type { RigAction } from "./logic/commands.ts";
import { formulas } from "./logic/scope.ts";

const ofSimulator = (reads: Iterable<string>): string[] => [...reads].filter((name) => !name.startsWith("@"));

/** As `SimView.meaningOf`. */
export function meaningOf(given: unknown): Meaning | undefined {
  if (isValue(given)) {
    const formula = formulas.get(given);
    if (formula) return { kind: "function", values: ofSimulator(formula.reads), commands: [] };
    return { kind: "value", values: valuesBehind(() => given.known), commands: [] };
  }
  if (typeof given === "function") {
    const { command, commands = command ? [command] : [], reads = [] } = given as RigAction;
    if (command || !sourceFunctions.has(given)) return { kind: "action", values: ofSimulator(reads), commands };
    return { kind: "function", values: valuesBehind(() => given()), commands: [] };
  }
  if (!("set" in Object(given))) return undefined;
  const { name, state } = given as Control;
  return { kind: "control", values: meaningOf(state)?.values ?? [], commands: name === undefined ? [] : [{ name }] };
}
