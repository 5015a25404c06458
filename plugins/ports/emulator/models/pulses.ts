import { type Chip, CLOCK_HZ } from "../chip/chip.ts";

/** Longer than a servo's frame. With no edge for this long, a pin is steady. */
const STEADY_CYCLES = CLOCK_HZ / 25;

/** Times the pulses on a pin. */
export class PulseMeter {
  readonly #chip: Chip;
  readonly #pin: number;
  #rose = 0;
  #width = 0;
  #period = 0;

  constructor(chip: Chip, pin: number) {
    this.#chip = chip;
    this.#pin = pin;
    chip.watch(pin, (high) => {
      if (!high) {
        this.#width = chip.cycles - this.#rose;
        return;
      }
      this.#period = chip.cycles - this.#rose;
      this.#rose = chip.cycles;
    });
  }

  get #steady(): boolean {
    return this.#chip.cycles - this.#rose > STEADY_CYCLES || this.#period > STEADY_CYCLES || this.#period === 0;
  }

  /** The last pulse, or undefined if there are none. */
  get microseconds(): number | undefined {
    return this.#steady ? undefined : (this.#width * 1e6) / CLOCK_HZ;
  }

  /** The share of the time that the pin is high. */
  get duty(): number {
    return this.#steady ? Number(this.#chip.drive(this.#pin) === true) : Math.min(1, this.#width / this.#period);
  }
}
