import type { Action, Control, DeviceContext, Scalar, Source } from "cockpit";
import { checkControl, checkKeys } from "cockpit/lib/devices";
import { type Stepping, stepped, steppedInOctal } from "./stepping.ts";

/** What turning an encoder does: give `up` and `down`, or `sets`, or `turn`. */
export interface EncoderMode extends Stepping {
  /** Sent once for each detent. */
  readonly up?: Action | undefined;
  readonly down?: Action | undefined;
  /** Sent in their place while it is turned fast. */
  readonly fastUp?: Action | undefined;
  readonly fastDown?: Action | undefined;
  /** Moved by `step` for each detent, from where the simulator has it. With no `range`, by its own steps if it has any. */
  readonly sets?: Control | undefined;
  /** Where the simulator has it, if `sets` does not say. */
  readonly state?: Source<Scalar> | undefined;
  /** Called with the detents, negative for down. */
  readonly turn?: ((detents: number) => unknown) | undefined;
}

/** How long the simulator may take to show a new value. Until then, we go on from what was sent. */
const ECHO_MS = 500;
/** Detents this far apart are slow, and this close are as fast as it counts. */
const [SLOW_MS, FAST_MS] = [120, 15];
/** Detents closer than this send `fastUp` and `fastDown`. */
const FAST_COMMAND_MS = 40;

/** Gives a function that says how many milliseconds apart detents came. The first in each direction is infinitely slow. */
export function pacer(): (detents: number) => number {
  let last = { at: -Infinity, sign: 0 };
  return (detents) => {
    const [at, sign] = [performance.now(), Math.sign(detents)];
    const gap = sign === last.sign ? (at - last.at) / Math.abs(detents) : Infinity;
    last = { at, sign };
    return gap;
  };
}

/** What a detent is multiplied by: up to `most`, the faster they come. */
function multiplier(gap: number, most: number): number {
  const speed = Math.min(1, Math.max(0, (SLOW_MS - gap) / (SLOW_MS - FAST_MS)));
  return Math.round(1 + (most - 1) * speed ** 2);
}

/** Whether the simulator's own steps will do, since nothing here needs the number. */
const usesOwnSteps = ({ sets, range, wrapAt, snap }: EncoderMode): boolean =>
  sets?.step !== undefined && !range && !wrapAt && !snap;

/** Whether a detent would set the simulator's own control to a guess, for want of a value to move it from. */
export function needsState(mode: EncoderMode): boolean {
  const { sets, state } = mode;
  if (sets?.name === undefined || state || sets.state || usesOwnSteps(mode)) return false;
  // An axis that is taken over from the simulator is wherever we last put it.
  return sets.release === undefined;
}

export const askForState = ({ sets }: EncoderMode): string =>
  `${sets?.name} cannot be read back, so the first detent would make it jump. Give "state", the value that says where it stands, or bind "up" and "down"`;

/** What was last sent to each control. An encoder's modes share it, so that one goes on from another before the echo. */
export type LastSent = Map<Control, { value: number; at: number }>;

/** Carries out a mode, for detents that came `gap` milliseconds apart. Some boards say themselves what is fast. */
export type Turner = (detents: number, gap: number, isFast?: boolean) => void;

export function turner(context: DeviceContext, mode: EncoderMode, acceleration: number, lastSent: LastSent): Turner {
  checkKeys(
    mode,
    ["up", "down", "fastUp", "fastDown", "turn"],
    ["sets", "state", "step", "range", "wrap", "wrapAt", "snap"],
  );
  const { up, down, fastUp, fastDown, sets, turn, step, wrap, wrapAt } = mode;
  if (!usesOwnSteps(mode)) checkControl(sets, mode.range ?? []);
  if (sets?.unreadable && !mode.state)
    throw new Error(
      `"${sets.name}" cannot be read back, so an encoder cannot move it. Bind "up" and "down", or use a pot`,
    );
  if (needsState(mode)) context.log.warn(askForState(mode));
  if (wrap && !mode.range) throw new Error('"wrap" needs a "range", such as [0, 360]');
  if (sets && wrapAt && wrapAt <= Math.abs(step ?? 1))
    throw new Error(
      `a step of ${step ?? 1} does not fit in a "wrapAt" of ${wrapAt}. For a digit of 0 to 7 with a step of 100, give 800`,
    );
  const [low, high] = (sets?.detent && !sets.clamps && sets.range) || [-Infinity, Infinity];
  if (Math.abs(step ?? 0) > high - low)
    throw new Error(
      `a step of ${step} is more than all of "${sets?.name}", which takes ${low} to ${high}. Leave "step" out, for steps of ${sets?.detent}`,
    );
  const source = mode.state ?? sets?.state;
  const state = context.slot<Scalar>();
  state.bind(source);

  function move(control: Control, detents: number): void {
    if (control.step && usesOwnSteps(mode)) {
      const size = step === undefined ? undefined : Math.abs(step);
      for (let left = Math.abs(detents); left > 0; left--) control.step(detents * (step ?? 1) > 0, size);
      return;
    }
    const range = mode.range ?? control.range;
    const sent = lastSent.get(control);
    const recent = sent && (source === undefined || performance.now() - sent.at < ECHO_MS);
    // With nothing to read, it starts at the low end, or in the middle for an axis.
    const first = range && range[0] * range[1] >= 0 ? range[0] : 0;
    const from = Number(recent ? sent?.value : source === undefined ? first : state.current.peek());
    if (Number.isNaN(from)) return;
    const stepping = { ...mode, range, step: step ?? control.detent, wrap: mode.range ? wrap : control.wraps };
    const value = control.octal && !wrapAt ? steppedInOctal(from, detents, stepping) : stepped(from, detents, stepping);
    lastSent.set(control, { value, at: performance.now() });
    control.set(value);
  }

  return (turned, gap, isFast = gap < FAST_COMMAND_MS) => {
    const detents = turned * multiplier(gap, acceleration);
    // A fast command is a larger step already, so it is not multiplied too.
    const fast = isFast ? (turned > 0 ? fastUp : fastDown) : undefined;
    const action = fast ?? (turned > 0 ? up : down);
    for (let left = action ? Math.abs(fast ? turned : detents) : 0; left > 0; left--) context.perform(action);
    context.perform(sets && (() => move(sets, detents)));
    context.perform(turn && (() => turn(detents)));
  };
}
