import { MS } from "./chip.ts";
import { until } from "./until.ts";

/** Moves the controls of a `LiveBoard` as a hand does, on the emulated clock. Each method resolves once its move is over. */
export class Hand {
  /** Where each encoder is in its cycle, by its pins. */
  #places = new Map();

  /** `close` works a contact, for those that are not on the board's own pins. */
  constructor(board, { bounces = true, close = (pin, closed) => board.chip.ground(pin, closed) } = {}) {
    this.chip = board.chip;
    this.bounces = bounces;
    this.close = close;
  }

  wait(milliseconds) {
    return new Promise((resolve) => this.chip.after(Math.round(milliseconds * MS), resolve));
  }

  #edge(pin, closed, after = 0) {
    const levels = this.bounces ? [closed, !closed, closed, !closed, closed] : [closed];
    for (const [index, level] of levels.entries())
      this.chip.after(Math.round((after + 0.15 * index) * MS) + 1, () => this.close(pin, level));
  }

  /** Waits until the board listens to this free pin of its own, and a moment more. */
  async ready(pin) {
    await until(() => this.isPulledUp(pin), { context: () => `pin ${pin} has no pull-up` });
    await this.wait(500);
  }

  isPulledUp(pin) {
    const [letter, bit] = this.chip.model.pins[pin];
    const isSet = (this.chip.cpu.data[this.chip.model.ports[letter].PORT] >> Number(bit)) & 1;
    return isSet === 1 && this.chip.drive(pin) === undefined;
  }

  flip(pin, closed = true) {
    this.#edge(pin, closed);
    return this.wait(150);
  }

  press(pin, milliseconds = 150) {
    this.#edge(pin, true);
    this.#edge(pin, false, milliseconds);
    return this.wait(milliseconds + 150);
  }

  /** Moves a pot on an analog channel smoothly. Its ends are 0 and 1023. */
  async slide(channel, from, to, milliseconds = 600) {
    for (let at = 0; at <= milliseconds; at += 10) {
      this.chip.volts[channel] = (5 * (from + ((to - from) * at) / milliseconds + 0.5)) / 1024;
      await this.wait(10);
    }
    await this.wait(200);
  }

  /** A positive number of clicks is clockwise, which is the first pin closing first. */
  async turn([a, b], clicks, { stepsPerDetent = 4, stepMs = 12, restMs = 200 } = {}) {
    const closedAt = (place) => [[1, 2].includes(place & 3), [2, 3].includes(place & 3)];
    for (let click = 0; click < Math.abs(clicks); click++) {
      for (let step = 0; step < stepsPerDetent; step++) {
        const place = this.#places.get(`${a} ${b}`) ?? 0;
        const [from, to] = [closedAt(place), closedAt(place + Math.sign(clicks))];
        this.#places.set(`${a} ${b}`, place + Math.sign(clicks));
        if (from[0] !== to[0]) this.#edge(a, to[0], step * stepMs);
        else this.#edge(b, to[1], step * stepMs);
      }
      await this.wait(stepsPerDetent * stepMs + restMs);
    }
  }
}
