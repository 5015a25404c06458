// Rows for one button or switch. MobiFlight calls both a button, and a rig tells them apart.
import { CannotImport } from "../cannot_import.ts";
import { constant, expression } from "../formulas/mod.ts";
import type { Keys } from "../keys.ts";
import type { ButtonControl, Row } from "../project.ts";
import { guarded, joined, suitWhen, type Translated } from "./joining.ts";
import type { Entry, RigDraft } from "./rig_draft.ts";
import { type Step, stepFrom } from "./steps.ts";
import type { PageValues } from "./values.ts";

/** With the number that `@` stands for. */
const EVENTS = { press: 0, release: 1, longRelease: 2, hold: 3 } as const;
type Event = keyof typeof EVENTS;

export interface SwitchRow extends Translated<Event> {
  readonly control: ButtonControl;
}

/** With `invert`, the pin is on while MobiFlight's button is up. */
export function switchRow(row: Row, control: ButtonControl, page: PageValues, invert = false): SwitchRow {
  const step = (event: Event): Step | undefined =>
    control[event] && stepFrom(control[event], { row, page, event: constant(EVENTS[event]) });
  const [press, release, longRelease, hold] = [step("press"), step("release"), step("longRelease"), step("hold")];
  if (invert && (hold || longRelease))
    throw new CannotImport("it times how long a switch stays off, which a rig cannot");
  const steps = invert ? { press: release, release: press } : { press, release, longRelease, hold };
  return { row, control, condition: page.conditionOf(row), steps };
}

const within = (milliseconds: number, least: number): number => Math.min(Math.max(milliseconds, least), 10_000);

function buttonKeys(rows: readonly SwitchRow[], draft: RigDraft): Keys {
  const [held, ...alsoHeld] = rows.filter(({ steps }) => steps.hold);
  const released = rows.find(({ steps }) => steps.longRelease);
  for (const { row, control } of alsoHeld)
    if (control.holdDelay !== held?.control.holdDelay || control.repeatDelay !== held.control.repeatDelay)
      draft.note(row, "Its rows had different delays for a hold. The first row's are used for all.");
  const [press, repeat] = [joined(rows, "press"), held?.control.repeatDelay ?? 0];
  const withFallBack = rows.map((one) => ({
    ...one,
    steps: { longRelease: one.steps.longRelease ?? one.steps.release },
  }));
  return {
    press,
    release: joined(rows, "release"),
    long: joined(rows, "hold"),
    longRelease: released && joined(withFallBack, "longRelease"),
    pressAtOnce: (held && press !== undefined) || undefined,
    longPress: held && within(held.control.holdDelay, 50),
    repeat: repeat > 0 || undefined,
    repeatEvery: repeat > 0 ? within(repeat, 10) : undefined,
    longReleaseAfter: released && within(released.control.longReleaseDelay, 50),
  };
}

/** `sets` and `values`, which can be synced. That is safe only if no other switch sets the same thing. */
function syncedKeys(rows: readonly SwitchRow[], writers: ReadonlyMap<string, number>): Keys | undefined {
  const [{ condition, steps } = { condition: undefined, steps: undefined }] = rows;
  const [on, off] = [steps?.press?.sets, steps?.release?.sets];
  if (rows.length > 1 || condition || !on || on.target !== off?.target || writers.get(on.target) !== 1)
    return undefined;
  if (typeof on.value !== "number" || typeof off.value !== "number" || on.value === off.value) return undefined;
  return { sets: on.target, values: off.value === 0 && on.value === 1 ? undefined : [off.value, on.value] };
}

/** `writers` counts the rows that set each thing. */
export function switchDevice(
  rows: readonly SwitchRow[],
  draft: RigDraft,
  writers: ReadonlyMap<string, number>,
): Pick<Entry, "keys" | "when"> {
  // A button sends its release when its board is lost, which for a gear lever would be a false command.
  const isToggle =
    rows.some(({ steps }) => steps.release) && !rows.some(({ steps }) => steps.hold || steps.longRelease);
  const kind = isToggle ? "toggle" : "button";
  const keysOf = (some: readonly SwitchRow[]): Keys =>
    isToggle ? { on: joined(some, "press"), off: joined(some, "release") } : buttonKeys(some, draft);
  if (!suitWhen(rows)) return { keys: { kind, ...((isToggle && syncedKeys(rows, writers)) || keysOf(rows)) } };
  const when = rows.map(({ condition = constant(1), ...row }) => ({
    if: expression(condition),
    ...keysOf([{ ...row, condition: undefined }]),
  }));
  return { keys: { kind }, when };
}

/**
 * MobiFlight runs every switch's action as it starts: the releases, and then the presses. We send the simulator only
 * what differs, but a variable must still begin as its switch stands.
 */
export function startVariables(id: string, rows: readonly SwitchRow[], draft: RigDraft): void {
  const isSynced = draft.devices.get(id)?.keys.sets !== undefined;
  for (const { row, condition, steps } of rows) {
    const [on, off] = [steps.press, steps.release].map((step) => (step?.variable === undefined ? undefined : step));
    if (off?.sets && condition === undefined) draft.variables.set(off.sets.target.slice(1), off.sets.value);
    if (!on?.sets || isSynced) continue;
    const label = `${row.description || id}, if it is on at the start`;
    // A variable that its own condition reads is being stepped through by presses, and has no position to start from.
    const isCycled = rows.some(
      (one) => one.condition && rows.some((other) => other !== one && other.steps.press?.variable === on.variable),
    );
    const then = guarded(condition, on.setting);
    if (!isCycled) draft.rules.push({ keys: { label, if: `@${id}`, then, onConnect: true }, rows: [row] });
  }
}
