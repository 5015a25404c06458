import type { Pin } from "cockpit/lib/parts";
import { type Control, lastRun, type Move, onPins, PAUSE_MS, SPRING_MS, type TimedReading } from "./control.ts";

/** A knob that is still for this long is on a detent. */
export const REST_MS = 120;
/** Fewer do not tell the steps to a detent for sure. */
const ENOUGH_CLICKS = 4;
/** A hand may stop between two detents now and then. */
const SHARE_ON_DETENTS = 0.75;
/** How long after a turn a push is still the knob's own. */
const PUSH_WITHIN_MS = 10_000;

function knob(wiring: { pins: Pin[] } | { pin: Pin }, at: number, more: object = {}): Control {
  const pins = "pins" in wiring ? wiring.pins : [wiring.pin];
  const text = "pins" in wiring ? `A rotary encoder on ${onPins(pins)}` : `The rotary encoder "${wiring.pin}"`;
  const hint = "If it has a push button, push it";
  return { text, choices: [{ kind: "encoder", keys: { ...wiring, ...more } }], hint, pins, at };
}

/** The last moves, as far back as they are of two pins. */
function lastPair(moves: readonly Move[]): { run: Move[]; a: Pin; b: Pin } | undefined {
  const last = moves.at(-1)?.pin;
  const other = moves.findLast(({ pin }) => pin !== last)?.pin;
  const run = lastRun(moves, ({ pin }) => pin === last || pin === other);
  const a = run[0]?.pin;
  return a === undefined || other === undefined || last === undefined
    ? undefined
    : { run, a, b: a === last ? other : last };
}

/** Two contacts that take turns. The way that it was first turned is taken to be clockwise. */
export function quadrature(moves: readonly Move[], now: number): Control | undefined {
  const pair = lastPair(moves);
  if (pair === undefined) return undefined;
  const { run, a, b } = pair;
  const closed = new Map([a, b].map((pin) => [pin, !run.find((move) => move.pin === pin)?.closed]));
  const rests: number[] = [];
  let [position, way, travel] = [0, 0, 0];
  for (const [index, move] of run.entries()) {
    // Forward, A moves away from B's level, and B follows A.
    const differs = move.closed !== closed.get(move.pin === a ? b : a);
    if (closed.get(move.pin) !== move.closed) position += differs === (move.pin === a) ? 1 : -1;
    closed.set(move.pin, move.closed);
    if (way === 0 && Math.abs(position) >= 3) way = Math.sign(position);
    travel = Math.max(travel, Math.abs(position));
    const rested = (run[index + 1]?.at ?? now) - move.at >= REST_MS;
    if (rested && position !== (rests.at(-1) ?? 0)) rests.push(position);
  }
  // One click of half a cycle: both contacts go the same way, one just after the other.
  const [first, second] = run as [Move, Move];
  const isHalfCycle = run.length === 2 && first.closed === second.closed && second.at - first.at < REST_MS;
  if (travel < 4 && !(isHalfCycle && travel === 2)) return undefined;

  // Hum on two wires can look like a turn, but it never rests.
  if (rests.length === 0) return undefined;
  const share = (steps: number): number => rests.filter((rest) => rest % steps === 0).length / rests.length;
  const stepsPerDetent = [4, 2].find((steps) => share(steps) >= SHARE_ON_DETENTS) ?? 1;
  const pins = (way || position) > 0 ? [a, b] : [b, a];
  const found = knob({ pins }, (run.at(-1) as Move).at, { stepsPerDetent });
  return rests.length < ENOUGH_CLICKS
    ? { ...found, hint: "Turn it a few more clicks clockwise, one at a time" }
    : found;
}

/** A button box's knob: some pushes of one button, and then some of another. */
export function pulsed(moves: readonly Move[]): Control | undefined {
  const pair = lastPair(moves);
  if (pair === undefined) return undefined;
  const { run, a, b } = pair;
  const pushes = run.filter(({ closed }) => closed).map(({ pin }) => pin);
  const [change, rest] = [pushes.indexOf(b), pushes.slice(pushes.indexOf(b))];
  const isBrief = run.every((move, index) => !move.closed || (run[index + 1]?.at ?? move.at) - move.at < PULSE_MS);
  const gap = (run.find(({ pin }) => pin === b)?.at ?? 0) - (run[2 * change - 1]?.at ?? 0);
  const isKnob = change >= 2 && rest[1] === b && isBrief && gap < 2 * PAUSE_MS;
  return isKnob ? knob({ pins: [a, b] }, (run.at(-1) as Move).at) : undefined;
}

/** A button box holds a click's button for less than this. */
export const PULSE_MS = 250;

/** One that the board reads itself. */
export function named(readings: readonly TimedReading[]): Control | undefined {
  const turns = readings.filter((reading) => "turned" in reading);
  const last = turns.at(-1);
  const [first] = lastRun(turns, ({ pin }) => pin === last?.pin);
  return last && first && knob({ pin: last.pin }, last.at, first.turned < 0 ? { invert: true } : {});
}

/** The knob with its push button, if these moves of one other pin are pushes that follow a turn. */
export function withButton(found: Control, pushes: readonly Move[], now: number): Control | undefined {
  const [first, last] = [pushes[0], pushes.at(-1)];
  if (!first?.closed || !last || first.at - found.at > PUSH_WITHIN_MS) return undefined;
  if ((pushes[1]?.at ?? now) - first.at > SPRING_MS) return undefined;
  const { hint, ...rest } = found;
  return {
    ...rest,
    ...(hint?.startsWith("Turn") && { hint }),
    text: `${found.text}, with its push button on ${onPins([first.pin])}`,
    choices: [
      ...found.choices.map(({ kind, keys }) => ({ kind, keys: { ...keys, button: first.pin } })),
      { kind: "button", keys: { pin: first.pin } },
    ],
    pins: [...found.pins, first.pin],
    at: Math.max(found.at, last.at),
  };
}
