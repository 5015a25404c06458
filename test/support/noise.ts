// Noise on the emulated pins, as logic levels. All times are in microseconds.
import { MS } from "./chip.ts";

const cycles = (microseconds) => Math.max(1, Math.round((microseconds * MS) / 1000));

/** A contact and the noise on its wire. During a spike the wire is at the other level. */
export class NoisyWire {
  #closed = false;
  #spike = false;
  #train = 0;

  constructor({ chip, breadboard }, pin) {
    this.chip = chip;
    this.terminal = breadboard.terminal(pin);
  }

  #show() {
    this.terminal.ground(this.#closed !== this.#spike);
  }

  set(closed) {
    this.#closed = closed;
    this.#show();
  }

  /** Starts a train of spikes, exact to the cycle, in place of any other. */
  spikes({ width, period, delay = 1, count = Infinity }) {
    const train = ++this.#train;
    const start = this.chip.cycles + cycles(delay);
    const edge = (index) => {
      if (train !== this.#train) return;
      this.#spike = index % 2 === 0;
      this.#show();
      const next = start + ((index + 1) >> 1) * cycles(period) + (this.#spike ? cycles(width) : 0);
      if (index + 1 < 2 * count) this.chip.after(next - this.chip.cycles, () => edge(index + 1));
    };
    this.chip.after(start - this.chip.cycles, () => edge(0));
  }

  quiet() {
    this.#train++;
    this.#spike = false;
    this.#show();
  }
}

/** Periods from `shortest` to 20 ms in even ratios, and those in step with the gauge's PWM, the tick and the chips' scans. */
export function periods(shortest, count) {
  const swept = Array.from({ length: count }, (_, step) => shortest * (20_000 / shortest) ** (step / (count - 1)));
  const inStep = [255 / 16, 510 / 16, 32, 128 / 3, 64, 127, 128, 129, 256, 384, 512, 768, 1000, 1024, 2000, 2048, 2100];
  return [...swept, ...inStep];
}

/** Binds a button, and gives the list of what it sends. */
export function commands(device) {
  const sent = [];
  device.handle.sends({ press: () => sent.push("press"), release: () => sent.push("release") });
  return sent;
}
