// What the builder moves: contacts, encoders and pots, at no more than a hand's speed.
import { type Analog, type Contact, FULL_SCALE, type Quadrature, splitChipPin } from "cockpit/lib/parts";
import { type Chip, CLOCK_HZ } from "../chip/chip.ts";
import type { Reading, Spec } from "../messages.ts";
import type { EmulatedBoard, PartModel } from "./terminal.ts";

/** As brief as a real press can be, after the longest glitch that the contact ignores. */
const CONTACT_HOLD_MS = 20;
/** Long enough for a ladder's level to be read several times. */
const LADDER_HOLD_MS = 80;
/** Some minutes of clicks. More than this is a runaway script. */
const MOST_WAITING = 10_000;
const CYCLES_IN_A_MS = CLOCK_HZ / 1000;

/** How long a level must last to get through the firmware's filter, whose steps are up to four times apart. */
const filterMilliseconds = (debounce = 0): number => (debounce > 6 ? 60 : debounce > 1.5 ? 15 : 0);

/** Makes moves one after another, each held for a time, so that a burst of requests loses no click. */
function paced(chip: Chip, holdMilliseconds: number, make: (move: Reading) => void): (move: Reading) => void {
  const moves: Reading[] = [];
  let holding = false;
  const next = (): void => {
    const move = moves.shift();
    holding = move !== undefined;
    if (move === undefined) return;
    make(move);
    chip.after(holdMilliseconds * CYCLES_IN_A_MS, next);
  };
  return (move) => {
    if (moves.push(move) > MOST_WAITING) moves.splice(0, 2);
    if (!holding) next();
  };
}

export function contact({ pins, startsAt, debounce }: Spec<Contact>, board: EmulatedBoard): PartModel {
  let terminal = board.terminal(pins[0].pin);
  const set = (closed: Reading): void => terminal.ground?.(closed === true);
  set(startsAt);
  function remove(): void {
    set(false);
    terminal = {};
  }
  return { move: paced(board.chip, CONTACT_HOLD_MS + filterMilliseconds(debounce), set), remove };
}

export function analogInput({ pins, startsAt, discrete }: Spec<Analog>, board: EmulatedBoard): PartModel {
  const terminal = board.terminal(pins[0].pin);
  const set = (counts: Reading): void => terminal.volts?.((5 * (Number(counts) + 0.5)) / (FULL_SCALE + 1));
  set(startsAt);
  return { move: discrete ? paced(board.chip, LADDER_HOLD_MS, set) : set };
}

/** It is moved to a count of detents, one contact at a time. */
export function encoder(
  { pins, stepsPerDetent, startsAt, debounce }: Spec<Quadrature>,
  board: EmulatedBoard,
): PartModel {
  const [a, b] = pins.map(({ pin }) => board.terminal(pin));
  // A contact that is scanned or filtered follows a slower hand than one on a pin.
  const slow = splitChipPin(pins[0]?.pin ?? "") !== undefined || Boolean(debounce);
  const stepMilliseconds = (slow ? 8 : 0.5) + filterMilliseconds(debounce);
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
    board.chip.after(stepMilliseconds * CYCLES_IN_A_MS, step);
  };
  return {
    move(detents) {
      wanted = (Number(detents) - Number(startsAt ?? 0)) * stepsPerDetent;
      if (!turning) step();
    },
  };
}
