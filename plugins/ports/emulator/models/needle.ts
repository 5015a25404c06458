import type { Stepper } from "cockpit/lib/parts";
import { type Chip, CLOCK_HZ } from "../chip/chip.ts";
import type { Spec } from "../messages.ts";
import type { EmulatedBoard } from "./terminal.ts";

/** Each motor's coil patterns in their order of turning, with the first pin as bit 0. */
const PATTERNS = { x27: [9, 1, 7, 6, 14, 8], "28byj-48": [1, 3, 2, 6, 4, 12, 8, 9] };
/** A rotor does not follow what lasts less than this, such as the pins changing one by one. */
const INERTIA_CYCLES = CLOCK_HZ / 10_000;
const SENSOR_DEGREES = 3;
/** Where a needle that has to find its zero is at first. */
const START_DEGREES = 40;

/** Calls back with the steps that four coils turn their rotor by. */
function followCoils(chip: Chip, pins: number[], patterns: number[], turn: (steps: number) => void): void {
  let phase = 0;
  let changes = 0;
  const follow = (): void => {
    const levels = pins.reduce((bits, pin, index) => bits | (Number(chip.drive(pin) === true) << index), 0);
    const next = patterns.indexOf(levels);
    if (next < 0) return;
    const ahead = (next - phase + patterns.length) % patterns.length;
    phase = next;
    if (ahead !== 0) turn(ahead <= patterns.length / 2 ? ahead : ahead - patterns.length);
  };
  for (const pin of pins) {
    chip.watch(pin, () => {
      const change = ++changes;
      chip.after(INERTIA_CYCLES, () => change === changes && follow());
    });
  }
}

/** A stepper's needle, with its end stops or its home sensor. Gives the function that reads its degrees, whole turns included. */
export function needle(part: Spec<Stepper>, board: EmulatedBoard): () => number {
  const { motor, home, sweep, stepsPerTurn, reverse } = part;
  const { chip } = board;
  const stepsIn = (degrees: number): number => Math.round((degrees * stepsPerTurn) / 360);
  let position = home === "none" ? 0 : stepsIn(Math.min(START_DEGREES, sweep));
  const degrees = (): number => (position * 360) / stepsPerTurn;

  function turn(steps: number): void {
    position += reverse ? -steps : steps;
    if (home === "stop") position = Math.max(0, Math.min(position, stepsIn(sweep)));
    if (home !== "sensor") return;
    const below = ((-degrees() % 360) + 360) % 360;
    board.terminal(part.pins.at(-1)?.pin).ground?.(below < SENSOR_DEGREES);
  }

  const pins = part.pins.slice(0, home === "sensor" ? -1 : undefined).map(({ pin }) => board.number(pin));
  if (motor === "step-dir") {
    const [step = 0, direction = 0, enable] = pins;
    chip.watch(step, (high) => {
      if (high && (enable === undefined || chip.drive(enable) === false)) turn(chip.drive(direction) ? 1 : -1);
    });
  } else followCoils(chip, pins, PATTERNS[motor], turn);
  return degrees;
}
