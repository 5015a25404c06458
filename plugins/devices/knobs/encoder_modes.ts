// An encoder's modes, from the lists in a rig, and what may be wrong with them.
import type { Action, Control, Range, Scalar, Value } from "cockpit";
import { missingKey } from "cockpit/lib/devices";
import { askForState, type EncoderMode, needsState } from "./turning.ts";

interface Lists {
  readonly up?: readonly (Action | undefined)[];
  readonly down?: readonly (Action | undefined)[];
  readonly sets?: readonly (Control | undefined)[];
  readonly state?: readonly (Value<Scalar> | undefined)[];
}

/** The last entry of a list serves the modes after it. */
const entry = <T>(list: readonly T[], mode: number): T | undefined => list[Math.min(mode, list.length - 1)];

/** A mode for each entry of the longest list. A mode has `up` or `down` as a key only if the rig lists one, even as "". */
export function modesOf(
  { up = [], down = [], sets = [], state = [] }: Lists,
  { step, range }: { step?: number | number[] | undefined; range?: Range | undefined },
): EncoderMode[] {
  if (![up, down, sets].flat().some(Boolean)) throw missingKey('"up" and "down", or "sets",');
  const steps = [step].flat();
  const length = Math.max(up.length, down.length, sets.length, sets.length > 0 ? steps.length : 0);
  if (state.length > 1 && state.length !== length)
    throw new Error(`"state" has ${state.length} names. Give one, or one for each mode, of which it has ${length}`);
  const modes = Array.from({ length }, (_, mode) => ({
    ...(mode < up.length && { up: up[mode] }),
    ...(mode < down.length && { down: down[mode] }),
    sets: entry(sets, mode),
    state: entry(state, mode),
    step: entry(steps, mode),
  }));
  // With a range the knob can still reach every value, so that case gets only a warning.
  const blind = range ? undefined : modes.find(needsState);
  if (blind) throw new Error(askForState(blind));
  return modes;
}

/** Warnings about modes that would work only in part. */
export function warningsAbout(modes: readonly EncoderMode[]): string[] {
  const warnings: string[] = [];
  if (modes.some((mode) => "up" in mode !== "down" in mode))
    warnings.push('it turns only one way. Give "up" and "down" an entry for each mode, with "" for none');
  if (!modes.some(({ sets }) => sets) && modes.some(({ step = 1, state }) => step !== 1 || state))
    warnings.push(
      '"step" and "state" are for "sets", and do nothing to "up" and "down". Bind "sets", or give step = 1 and no "state"',
    );
  const sharing = modes.filter(({ sets, state }) => sets && state && state === modes[0]?.state);
  if (new Set(sharing.map(({ sets }) => sets?.name)).size > 1)
    warnings.push(
      'its modes set different things, and would all start from one "state". Give a list, with one for each',
    );
  return warnings;
}
