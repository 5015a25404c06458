// Several rows on one input. MobiFlight runs, in order, each whose preconditions hold.

import { MOST_WHENS } from "cockpit/rig";
import { expression, type Term } from "../formulas/mod.ts";
import type { Setting } from "../keys.ts";
import type { Precondition, Row } from "../project.ts";
import type { Step } from "./steps.ts";

/** A row, with its step for each of the things that its control can do. */
export interface Translated<Event extends string> {
  readonly row: Row;
  readonly condition: Term | undefined;
  readonly steps: Readonly<Partial<Record<Event, Step | undefined>>>;
}

const COMPARE: Readonly<Record<string, (a: number, b: number) => boolean>> = {
  "=": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

function contradict(a: Precondition, b: Precondition): boolean {
  if (a.type !== b.type || a.ref !== b.ref) return false;
  const [x, y] = [a.value, b.value].map((text) => (text.trim() === "" ? Number.NaN : Number(text))) as [number, number];
  if (Number.isNaN(x + y)) {
    const operands = [a.operand, b.operand].sort().join(" ");
    return /^\w*$/.test(a.value + b.value) && operands === (a.value === b.value ? "!= =" : "= =");
  }
  const samples = [Math.min(x, y) - 1, x, (x + y) / 2, y, Math.max(x, y) + 1];
  return !samples.some((at) => (COMPARE[a.operand]?.(at, x) ?? true) && (COMPARE[b.operand]?.(at, y) ?? true));
}

/** Those of a row's preconditions that must all hold: the ones after its last "or". */
function required({ preconditions }: Row): readonly Precondition[] {
  const lastOr = preconditions.slice(0, -1).findLastIndex(({ logic }) => logic === "or");
  return preconditions.slice(lastOr < 0 ? 0 : lastOr + 2);
}

/** Whether at most one of the two can run. A later row sees at once a variable that an earlier one has set. */
function exclude(earlier: Translated<string>, later: Translated<string>): boolean {
  if (earlier.condition === undefined || later.condition === undefined) return false;
  const changed = Object.values(earlier.steps).map((step) => step?.variable);
  const steady = required(later.row).filter(({ type, ref }) => type !== "variable" || !changed.includes(ref));
  return required(earlier.row).some((a) => steady.some((b) => contradict(a, b)));
}

/** Cuts the rows, in order, into runs of which only one row can hold. */
function alternatives<T extends Translated<string>>(rows: readonly T[]): T[][] {
  const runs: T[][] = [];
  for (const row of rows) {
    const run = runs.at(-1);
    if (run && run.length < MOST_WHENS && run.every((earlier) => exclude(earlier, row))) run.push(row);
    else runs.push([row]);
  }
  return runs;
}

/** Whether each can be a `when`, of which only the first that holds is taken. */
export const suitWhen = (rows: readonly Translated<string>[]): boolean =>
  rows[0]?.condition !== undefined && alternatives(rows).length === 1;

export function guarded(condition: Term | undefined, then: Setting, otherwise?: Setting): Setting {
  return condition === undefined ? then : { if: expression(condition), then, else: otherwise };
}

/** The action that runs the rows' steps for one event. */
export function joined<Event extends string>(rows: readonly Translated<Event>[], event: Event): Setting | undefined {
  const active = rows.filter(({ steps }) => steps[event]);
  // MobiFlight's rows are worked out between events, so their readers must not see what this event sets.
  const readsVariables = active.some(({ row }) => row.preconditions.some(({ type }) => type === "variable"));
  const setsVariable = ({ steps }: Translated<Event>): number => Number(steps[event]?.variable !== undefined);
  const ordered = readsVariables ? active : active.toSorted((a, b) => setsVariable(a) - setsVariable(b));
  const settings = alternatives(ordered).flatMap(
    (run) =>
      run.reduceRight<Setting | undefined>(
        (otherwise, { condition, steps }) => guarded(condition, steps[event]?.setting ?? "", otherwise),
        undefined,
      ) ?? [],
  );
  return settings.length > 1 ? settings : settings[0];
}
