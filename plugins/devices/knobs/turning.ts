import type { Action, Control, DeviceContext, Scalar, Source } from "cockpit";
import { checkControl, checkKeys } from "cockpit/lib/devices";

/** What turning an encoder does: give `up` and `down`, or `sets`, or `turn`. */
export interface EncoderMode {
  /** Sent once for each detent. */
  readonly up?: Action | undefined;
  readonly down?: Action | undefined;
  /** Moved by `step` for each detent, from where the simulator has it. With no `range`, by its own steps if it has any. */
  readonly sets?: Control | undefined;
  /** Where the simulator has it, if `sets` does not say. */
  readonly state?: Source<Scalar> | undefined;
  /** These three replace the options of their names. */
  readonly step?: number | undefined;
  readonly range?: readonly [number, number] | undefined;
  readonly wrap?: boolean | undefined;
  /** Called with the detents, negative for down. */
  readonly turn?: ((detents: number) => unknown) | undefined;
}

/** How long the simulator may take to show a new value. Until then, we go on from what was sent. */
const ECHO_MS = 500;
/** Detents this far apart are slow, and this close are as fast as it counts. */
const [SLOW_MS, FAST_MS] = [120, 15];

/** Gives a function that multiplies detents by up to `most`, the faster they come. The first in each direction counts as one. */
export function accelerator(most: number): (detents: number) => number {
  let last = { at: -Infinity, sign: 0 };
  return (detents) => {
    const [at, sign] = [performance.now(), Math.sign(detents)];
    const gap = sign === last.sign ? (at - last.at) / Math.abs(detents) : Infinity;
    last = { at, sign };
    const speed = Math.min(1, Math.max(0, (SLOW_MS - gap) / (SLOW_MS - FAST_MS)));
    return detents * Math.round(1 + (most - 1) * speed ** 2);
  };
}

/** Whether a detent would set the simulator's own control to a guess, for want of a value to move it from. */
export function needsState({ sets, state, range }: EncoderMode): boolean {
  if (sets?.name === undefined || state || sets.state || (sets.step && !range)) return false;
  // An axis that is taken over from the simulator is wherever we last put it.
  return sets.release === undefined;
}

export const askForState = ({ sets }: EncoderMode): string =>
  `${sets?.name} cannot be read back, so the first detent would make it jump. Give "state", the value that says where it stands, or bind "up" and "down"`;

/** Gives the function that carries out a mode. */
export function turner(context: DeviceContext, mode: EncoderMode): (detents: number) => void {
  checkKeys(mode, ["up", "down", "turn"], ["sets", "state", "step", "range", "wrap"]);
  const { up, down, sets, turn, step, wrap } = mode;
  if (mode.range || !sets?.step) checkControl(sets, mode.range ?? []);
  if (sets?.unreadable && !mode.state)
    throw new Error(
      `"${sets.name}" cannot be read back, so an encoder cannot move it. Bind "up" and "down", or use a pot`,
    );
  if (needsState(mode)) context.log.warn(askForState(mode));
  if (wrap && !mode.range) throw new Error('"wrap" needs a "range", such as [0, 360]');
  const source = mode.state ?? sets?.state;
  const state = context.slot<Scalar>();
  state.bind(source);
  let sent: { value: number; at: number } | undefined;

  function move(control: Control, detents: number): void {
    if (control.step && !mode.range) {
      const size = step === undefined ? undefined : Math.abs(step);
      for (let left = Math.abs(detents); left > 0; left--) control.step(detents * (step ?? 1) > 0, size);
      return;
    }
    const range = mode.range ?? control.range;
    const recent = sent && (source === undefined || performance.now() - sent.at < ECHO_MS);
    // With nothing to read, it starts at the low end, or in the middle for an axis.
    const first = range && range[0] * range[1] >= 0 ? range[0] : 0;
    const from = Number(recent ? sent?.value : source === undefined ? first : state.current.peek());
    if (Number.isNaN(from)) return;
    let value = from + detents * (step ?? 1);
    if (range) {
      const [low, span] = [Math.min(...range), Math.abs(range[1] - range[0])];
      value = wrap ? low + ((((value - low) % span) + span) % span) : Math.min(Math.max(value, low), low + span);
    }
    sent = { value: Number(value.toPrecision(12)), at: performance.now() };
    control.set(sent.value);
  }

  return (detents) => {
    const action = detents > 0 ? up : down;
    for (let left = action ? Math.abs(detents) : 0; left > 0; left--) context.perform(action);
    context.perform(sets && (() => move(sets, detents)));
    context.perform(turn && (() => turn(detents)));
  };
}
