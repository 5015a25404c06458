// Rows for one encoder, or for one pot.

import { constant, constantOf, expression, modified, named, type Term } from "../formulas/mod.ts";
import type { Keys } from "../keys.ts";
import type { Action, EncoderControl, Row } from "../project.ts";
import { joined, suitWhen, type Translated } from "./joining.ts";
import type { Entry, RigDraft } from "./rig_draft.ts";
import { assignment, linesOf, type Step, stepFrom } from "./steps.ts";
import type { PageValues } from "./values.ts";

/** With the number that `@` stands for. */
const TURNS = { left: 0, leftFast: 1, right: 2, rightFast: 3 } as const;
type Turn = keyof typeof TURNS;

export type EncoderRow = Translated<Turn>;

export function encoderRow(row: Row, control: EncoderControl, page: PageValues): EncoderRow {
  const step = (turn: Turn): Step | undefined =>
    control[turn] && stepFrom(control[turn], { row, page, event: constant(TURNS[turn]) });
  const steps = { left: step("left"), leftFast: step("leftFast"), right: step("right"), rightFast: step("rightFast") };
  return { row, condition: page.conditionOf(row), steps };
}

function encoderKeys(rows: readonly EncoderRow[]): Keys {
  // On an encoder, a list has an entry for each mode.
  const oneMode = (some: readonly EncoderRow[], turn: Turn): Keys[string] => {
    const action = joined(some, turn);
    return Array.isArray(action) ? [action] : action;
  };
  const fast = (turn: "left" | "right"): Keys[string] => {
    if (!rows.some(({ steps }) => steps[`${turn}Fast`])) return undefined;
    return oneMode(
      rows.map((row) => ({ ...row, steps: { [turn]: row.steps[`${turn}Fast`] ?? row.steps[turn] } })),
      turn,
    );
  };
  return {
    up: oneMode(rows, "right") ?? "",
    down: oneMode(rows, "left") ?? "",
    fastUp: fast("right"),
    fastDown: fast("left"),
  };
}

export function encoderDevice(rows: readonly EncoderRow[]): Pick<Entry, "keys" | "when"> {
  if (!suitWhen(rows)) return { keys: { kind: "encoder", ...encoderKeys(rows) } };
  const when = rows.map(({ condition = constant(1), ...row }) => ({
    if: expression(condition),
    ...encoderKeys([{ ...row, condition: undefined }]),
  }));
  return { keys: { kind: "encoder" }, when };
}

export interface PotRow extends Translated<"change"> {
  /** `sets` and `range`, if those can say it. */
  readonly keys: Keys | undefined;
  /** The step for a rule that follows the pot of this name. */
  step(id: string): Step;
}

/** Readings that tell a straight line from a curve or from steps, as shares of the travel. */
const SAMPLES = [0.001, 0.013, 0.25, 0.37, 0.5, 0.71, 0.987, 0.999];

/** The two ends of what a dataref is set to, if that runs straight between them. */
function straightRange(valueAt: (reading: number) => Term, top: number): [number, number] | undefined {
  const at = (reading: number): number => Number(constantOf(valueAt(reading)));
  const [low, high] = [at(0), at(top)];
  const isStraight = SAMPLES.map((share) => Math.round(share * top)).every(
    (reading) => Math.abs(at(reading) - low - ((high - low) * reading) / top) <= Math.abs(high - low) * 1e-6,
  );
  return isStraight && low !== high ? [low, high] : undefined;
}

/** `top` is MobiFlight's highest reading. */
export function potRow(row: Row, action: Action, page: PageValues, top: number): PotRow {
  const step = (id: string): Step => {
    const whole = [{ type: "transformation", expression: "Round($,0)" }] as const;
    const scope = { ...page.scope(row), references: [] };
    return stepFrom(action, { row, page, event: modified(named(`@${id}`, "number"), whole, scope) });
  };
  // This finds what cannot come across, before the pot has a name.
  const change = stepFrom(action, { row, page, event: named("@pot", "number") });
  let keys: Keys | undefined;
  const isPasted = (code: string): boolean =>
    row.references.some(({ placeholder }) => placeholder !== "@" && code.includes(placeholder));
  const isModified = row.type === "input" && Boolean(row.modifiers?.length);
  if (action.type === "simconnect" && action.code.includes("@") && !isPasted(action.code) && !isModified)
    keys = { sets: page.sim.control(action.code), range: [0, top] };
  else if (action.type === "x-plane dataref" && linesOf(action.path).length === 1) {
    const range = straightRange((reading) => assignment(action, { row, page, event: constant(reading) }).term, top);
    keys = range && { sets: page.sim.control(action.path), range };
  }
  return { row, condition: page.conditionOf(row), steps: { change }, keys, step };
}

/** Undefined if the rows need a rule. */
export function potDevice(rows: readonly PotRow[]): Pick<Entry, "keys" | "when"> | undefined {
  const [first] = rows;
  if (!rows.every(({ keys }) => keys)) return undefined;
  if (rows.length === 1 && !first?.condition) return { keys: { kind: "pot", ...first?.keys } };
  const when = rows.map(({ condition = constant(1), keys }) => ({ if: expression(condition), ...keys }));
  return suitWhen(rows) ? { keys: { kind: "pot" }, when } : undefined;
}

export function addPotRule(id: string, rows: readonly PotRow[], draft: RigDraft): void {
  const then = joined(
    rows.map((row) => ({ ...row, steps: { change: row.step(id) } })),
    "change",
  );
  const keys = { label: rows[0]?.row.description || id, changes: `@${id}`, then, onConnect: true };
  draft.rules.push({ keys, rows: rows.map(({ row }) => row) });
}
