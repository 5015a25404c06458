/** Works out which control has moved from what a board's free pins did. It keeps no state, and reads no clock. @module */
import { type Control, lastRun, type Move, type TimedReading } from "./control.ts";
import { named, PULSE_MS, pulsed, quadrature, REST_MS, withButton } from "./encoder.ts";
import { movesIn, settled } from "./moves.ts";
import { isNoSwitch, lastPot, voltagesByPin } from "./pot.ts";
import { lastSwitch } from "./switches.ts";

export type { Control, TimedReading };

interface Circumstances {
  readonly now: number;
  /** True on a board whose encoders push a button for each click. Such a board filters its own contacts. */
  readonly pulses?: boolean;
}

const latest = (controls: readonly (Control | undefined)[]): Control | undefined =>
  controls.reduce((best, control) => (control && control.at >= (best?.at ?? -Infinity) ? control : best), undefined);

/** The last control with contacts. An encoder's edges are too quick to be told from bounce, so it gets them all. */
function lastOfContacts(
  moves: readonly Move[],
  turned: Control | undefined,
  { now, pulses }: Circumstances,
): Control | undefined {
  // A button box does its own debouncing, and its pulses may be very short.
  const steady = pulses ? moves : settled(moves, now);
  const hasSteadyMove = new Set(steady.map(({ pin }) => pin));
  const edges = Map.groupBy(moves, ({ pin }) => pin);
  const isPartner = (move: Move, index: number): boolean =>
    [moves[index - 1], moves[index + 1]].some(
      (other) => other && other.pin !== move.pin && Math.abs(other.at - move.at) < PULSE_MS,
    );
  // A lone spike on another pin must not end a turn.
  const real = moves.filter(
    (move, index) => hasSteadyMove.has(move.pin) || (edges.get(move.pin)?.length ?? 0) > 2 || isPartner(move, index),
  );
  const knobIn = (some: readonly Move[]): Control | undefined =>
    latest([quadrature(some, now), pulses ? pulsed(some) : undefined]);

  // The push button is the last of the three pins that moved last, or the knob has been turned again since.
  const pins = [...new Set(real.map(({ pin }) => pin).reverse())].slice(0, 3);
  const recent = lastRun(real, ({ pin }) => pins.includes(pin));
  for (const pin of pins) {
    const others = recent.filter((move) => move.pin !== pin);
    const pushes = steady.filter((move) => move.pin === pin && move.at >= (recent[0]?.at ?? 0));
    const before = knobIn(others.filter(({ at }) => at <= (pushes[0]?.at ?? -Infinity)));
    const knob = before && withButton(before, pushes, now) && knobIn(others);
    const found = knob && withButton(knob, pushes, now);
    if (found) return found;
  }
  const sinceTurn = steady.filter(({ at }) => at > (turned?.at ?? Infinity));
  const isOnePin = sinceTurn.every(({ pin }) => pin === sinceTurn[0]?.pin);
  const pushed = turned && isOnePin ? withButton(turned, sinceTurn, now) : undefined;
  const knob = knobIn(real);
  if (pushed ?? knob) return pushed ?? knob;

  // It may be in the middle of a click.
  if (now - (real.at(-1)?.at ?? 0) < REST_MS) return undefined;
  // An earlier knob's last edge is no position of a switch.
  const earlier = [...new Set(real.map(({ pin }) => pin))].flatMap((pin) => {
    const found = knobIn(real.slice(0, real.findLastIndex((move) => move.pin === pin) + 1));
    return found?.at ?? [];
  });
  const found = lastSwitch(
    steady.filter(({ at }) => at > Math.max(-Infinity, ...earlier)),
    now,
  );
  const pushes = lastRun(steady, ({ pin }) => pin === found?.pins[0]);
  const mayBeKnob = pulses && found?.choices[0]?.kind === "button" && pushes.length >= 4;
  return found && mayBeKnob ? { ...found, hint: "If it is a knob, now turn it a few clicks the other way" } : found;
}

/** The control that moved last. `readings` are in order, and the first of each pin is where it stood. */
export function infer(readings: readonly TimedReading[], circumstances: Circumstances): Control | undefined {
  const voltages = voltagesByPin(readings);
  const notSwitches = new Set([...voltages].filter(([, own]) => isNoSwitch(own)).map(([pin]) => pin));
  const pot = lastPot(voltages);
  // What moved before a pot did is no part of what moves after it.
  const isSince = ({ at }: TimedReading): boolean => at > (pot?.at ?? -Infinity);
  const moves = movesIn(readings, !circumstances.pulses).filter((move) => isSince(move) && !notSwitches.has(move.pin));
  const turned = named(readings.filter(isSince));
  return latest([pot, turned, lastOfContacts(moves, turned, circumstances)]);
}
