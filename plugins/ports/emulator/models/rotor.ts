import { type Chip, CLOCK_HZ } from "../chip/chip.ts";

/** A whole number of 510-cycle PWM periods, about 1 ms, over which the carrier averages out. */
const WINDOW_CYCLES = 32 * 510;
/** The field is followed over this many windows, a quarter of a second. */
const WINDOWS_KEPT = 256;
/** A field weaker than this share of the supply turns nothing. */
const WEAKEST_FIELD = 0.002;

/** A synchronous motor on three pins, and perhaps its driver's enable pin. It knows only their levels, and turns with the field that they make. */
export class Rotor {
  readonly #chip: Chip;
  readonly #high = [false, false, false];
  #enabled = true;
  readonly #highCycles = [0, 0, 0];
  #counted: number;
  #windowEnd: number;
  /** The field's angle in turns, unwrapped, at the end of each recent window. */
  #angles: number[] = [];

  constructor(chip: Chip, pins: readonly number[]) {
    this.#chip = chip;
    this.#counted = chip.cycles;
    this.#windowEnd = chip.cycles + WINDOW_CYCLES;
    const enable = pins[3];
    if (enable !== undefined) {
      this.#enabled = chip.drive(enable) === true;
      chip.watch(enable, (drive) => {
        this.#advance();
        this.#enabled = drive === true;
      });
    }
    for (const [phase, pin] of pins.slice(0, 3).entries()) {
      chip.watch(pin, (drive) => {
        this.#advance();
        this.#high[phase] = drive === true;
      });
    }
  }

  #count(until: number): void {
    for (let phase = 0; this.#enabled && phase < 3; phase++) {
      if (this.#high[phase]) this.#highCycles[phase] = (this.#highCycles[phase] ?? 0) + until - this.#counted;
    }
    this.#counted = until;
  }

  #advance(): void {
    const now = this.#chip.cycles;
    for (; this.#windowEnd <= now; this.#windowEnd += WINDOW_CYCLES) {
      this.#count(this.#windowEnd);
      const [a = 0, b = 0, c = 0] = this.#highCycles;
      this.#highCycles.fill(0);
      // The Clarke transform: three phase voltages as one vector.
      const [x, y] = [(2 * a - b - c) / 3, (b - c) / Math.sqrt(3)];
      if (Math.hypot(x, y) < WEAKEST_FIELD * WINDOW_CYCLES) {
        this.#angles = [];
        continue;
      }
      const angle = Math.atan2(y, x) / (2 * Math.PI);
      this.#angles.push(angle + Math.round((this.#angles.at(-1) ?? angle) - angle));
      if (this.#angles.length > WINDOWS_KEPT) this.#angles.shift();
    }
    this.#count(now);
  }

  /** Turns a second, negative for the order A, C, B: the slope of a line fitted to the recent angles. */
  get hertz(): number {
    this.#advance();
    const count = this.#angles.length;
    if (count < WINDOWS_KEPT / 16) return 0;
    const moment = this.#angles.reduce((sum, angle, index) => sum + angle * (index - (count - 1) / 2), 0);
    return ((12 * moment) / (count ** 3 - count)) * (CLOCK_HZ / WINDOW_CYCLES);
  }
}
