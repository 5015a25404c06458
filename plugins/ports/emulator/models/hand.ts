import { type Chip, CLOCK_HZ } from "../chip/chip.ts";
import type { Terminal } from "./terminal.ts";

/** Some minutes of clicks. More than this is a runaway script. */
const MOST_WAITING = 10_000;

/** Makes moves one after another, each held for a time, so that a burst of requests loses no click. */
export function paced<T>(chip: Chip, holdMilliseconds: number, make: (move: T) => void): (move: T) => void {
  const moves: T[] = [];
  let holding = false;
  const next = (): void => {
    const move = moves.shift();
    holding = move !== undefined;
    if (move === undefined) return;
    make(move);
    chip.after((holdMilliseconds * CLOCK_HZ) / 1000, next);
  };
  return (move) => {
    if (moves.push(move) > MOST_WAITING) moves.splice(0, 2);
    if (!holding) next();
  };
}

/** Gives a function that turns an encoder to a count of detents, one contact at a time. */
export function knob(
  chip: Chip,
  [a, b]: readonly Terminal[],
  { stepsPerDetent, stepMilliseconds, startsAt }: KnobOptions,
): (detents: number) => void {
  let steps = 0;
  let wanted = 0;
  let turning = false;
  const step = (): void => {
    turning = steps !== wanted;
    if (!turning) return;
    steps += Math.sign(wanted - steps);
    // Forward: A closes, B closes, A opens, B opens.
    a?.ground?.((steps & 3) === 1 || (steps & 3) === 2);
    b?.ground?.((steps & 3) >= 2);
    chip.after((stepMilliseconds * CLOCK_HZ) / 1000, step);
  };
  return (detents) => {
    wanted = (detents - startsAt) * stepsPerDetent;
    if (!turning) step();
  };
}

interface KnobOptions {
  readonly stepsPerDetent: number;
  readonly stepMilliseconds: number;
  readonly startsAt: number;
}
