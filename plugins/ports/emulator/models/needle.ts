import type { Stepper } from "cockpit/lib/parts";
import { CLOCK_HZ } from "../chip/chip.ts";
import type { Spec } from "../messages.ts";
import type { EmulatedBoard } from "./terminal.ts";

/** Each motor's coil patterns in their order of turning, with the first pin as bit 0. */
const PATTERNS = { x27: [9, 1, 7, 6, 14, 8], "28byj-48": [1, 3, 2, 6, 4, 12, 8, 9] };
/** A rotor does not follow what lasts less than this, such as the pins changing one by one. */
const INERTIA_CYCLES = CLOCK_HZ / 10_000;
const SENSOR_DEGREES = 3;
/** Where a needle that has to find its zero is at first. */
const START_DEGREES = 40;

/** A stepper's needle, with its end stops or its home sensor. It knows only the pins. */
export class Needle {
  readonly #part: Spec<Stepper>;
  readonly #board: EmulatedBoard;
  #steps: number;

  constructor(part: Spec<Stepper>, board: EmulatedBoard) {
    const { chip } = board;
    this.#part = part;
    this.#board = board;
    this.#steps =
      part.home === "none" ? 0 : Math.round((Math.min(START_DEGREES, part.sweep) * part.stepsPerTurn) / 360);
    const pins = part.pins.slice(0, part.home === "sensor" ? -1 : undefined).map(({ pin }) => board.number(pin));
    if (part.motor === "step-dir") {
      const [step = 0, direction = 0, enable] = pins;
      chip.watch(
        step,
        (high) =>
          high && (enable === undefined || chip.drive(enable) === false) && this.#turn(chip.drive(direction) ? 1 : -1),
      );
      return;
    }
    const patterns = PATTERNS[part.motor];
    let phase = 0;
    let changes = 0;
    const follow = (): void => {
      const next = patterns.indexOf(
        pins.reduce((bits, pin, index) => bits | (Number(chip.drive(pin) === true) << index), 0),
      );
      if (next < 0) return;
      const ahead = (next - phase + patterns.length) % patterns.length;
      phase = next;
      if (ahead !== 0) this.#turn(ahead <= patterns.length / 2 ? ahead : ahead - patterns.length);
    };
    for (const pin of pins) {
      chip.watch(pin, () => {
        const change = ++changes;
        chip.after(INERTIA_CYCLES, () => change === changes && follow());
      });
    }
  }

  #turn(steps: number): void {
    const { home, sweep, stepsPerTurn, reverse, pins } = this.#part;
    this.#steps += reverse ? -steps : steps;
    if (home === "stop") this.#steps = Math.max(0, Math.min(this.#steps, Math.round((sweep * stepsPerTurn) / 360)));
    if (home !== "sensor") return;
    const below = ((-this.degrees % 360) + 360) % 360;
    this.#board.terminal(pins.at(-1)?.pin).ground?.(below < SENSOR_DEGREES);
  }

  /** Whole turns included. */
  get degrees(): number {
    return (this.#steps * 360) / this.#part.stepsPerTurn;
  }
}
