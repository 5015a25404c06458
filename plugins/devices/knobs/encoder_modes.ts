// An encoder's modes, from the lists in a rig, and what may be wrong with them.
import type { Action, Control, Range, Scalar, Value } from "cockpit";
import { missingKey } from "cockpit/lib/devices";
import type { Stepping } from "./stepping.ts";
import { askForState, type EncoderMode, needsState } from "./turning.ts";

interface Lists {
  readonly up?: readonly (Action | undefined)[];
  readonly down?: readonly (Action | undefined)[];
  readonly fastUp?: readonly (Action | undefined)[];
  readonly fastDown?: readonly (Action | undefined)[];
  readonly sets?: readonly (Control | undefined)[];
  readonly state?: readonly (Value<Scalar> | undefined)[];
}

/** The last entry of a list serves the modes after it. */
const entry = <T>(list: readonly T[], mode: number): T | undefined => list[Math.min(mode, list.length - 1)];

/** Each is one for all modes, or a list with one for each. */
interface StepOptions {
  readonly step?: number | number[] | undefined;
  readonly range?: Range | (readonly number[])[] | undefined;
  readonly wrap?: boolean | boolean[] | undefined;
  readonly wrapAt?: number | number[] | undefined;
  readonly snap?: boolean | boolean[] | undefined;
}

const rangesOf = ({ range }: StepOptions): readonly (readonly number[] | undefined)[] =>
  typeof range?.[0] === "object" ? (range as (readonly number[])[]) : [range as Range | undefined];

/** What the options say for one mode. */
export function steppingOf(options: StepOptions, mode: number): Stepping {
  const { step, wrap, wrapAt, snap } = options;
  const range = entry(rangesOf(options), mode);
  return {
    step: entry([step].flat(), mode),
    range: range?.length === 2 ? (range as Range) : undefined,
    wrap: entry([wrap].flat(), mode),
    wrapAt: entry([wrapAt].flat(), mode),
    snap: entry([snap].flat(), mode),
  };
}

/** A mode for each entry of the longest list. A mode has `up` or `down` as a key only if the rig lists one, even as "". */
export function modesOf(
  { up = [], down = [], fastUp = [], fastDown = [], sets = [], state = [] }: Lists,
  options: StepOptions,
): EncoderMode[] {
  if (![up, down, sets].flat().some(Boolean)) throw missingKey('"up" and "down", or "sets",');
  const { step, wrap, wrapAt, snap } = options;
  const listed = Math.max(rangesOf(options).length, ...[step, wrap, wrapAt, snap].map((list) => [list].flat().length));
  const length = Math.max(up.length, down.length, sets.length, sets.length > 0 ? listed : 0);
  if (Math.max(fastUp.length, fastDown.length) > length)
    throw new Error(`"fastUp" and "fastDown" take a command for each mode, of which it has ${length}. Give no more`);
  if (state.length > 1 && state.length !== length)
    throw new Error(`"state" has ${state.length} names. Give one, or one for each mode, of which it has ${length}`);
  const modes = Array.from({ length }, (_, mode) => ({
    ...(mode < up.length && { up: up[mode] }),
    ...(mode < down.length && { down: down[mode] }),
    fastUp: fastUp[mode],
    fastDown: fastDown[mode],
    sets: entry(sets, mode),
    state: entry(state, mode),
    ...steppingOf(options, mode),
  }));
  // With a range the knob can still reach every value, so that case gets only a warning.
  const blind = modes.find((mode) => !mode.range && needsState(mode));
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
  if (!modes.some(({ sets }) => sets) && modes.some(({ wrapAt, snap }) => wrapAt || snap))
    warnings.push(
      '"wrapAt" and "snap" are for "sets", and do nothing to "up" and "down". Bind "sets", or leave them out',
    );
  const sharing = modes.filter(({ sets, state }) => sets && state && state === modes[0]?.state);
  if (new Set(sharing.map(({ sets }) => sets?.name)).size > 1)
    warnings.push(
      'its modes set different things, and would all start from one "state". Give a list, with one for each',
    );
  return warnings;
}
