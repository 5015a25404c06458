// The outputs that a cockpit has most of. Each is one object, from the simulator's value to its message.
import { Follower } from "cockpit/lib/parts";
import { encode } from "../codec.ts";
import type { Job, Outbox } from "../outbox.ts";

/** Keeps something on a board at a signal's newest value. */
export interface Output<T> extends Follower<T | undefined> {
  /** Queues it again, for a board that may have missed it. */
  resend(): void;
}

/** A pin that takes a number, and is its own job in the outbox. */
abstract class AnalogOutput extends Follower<number | undefined> implements Output<number>, Job {
  isWaiting = false;
  #newest = -1;
  readonly #outbox: Outbox;
  readonly #pin: number;

  constructor(outbox: Outbox, pin: number) {
    super();
    this.#outbox = outbox;
    this.#pin = pin;
  }

  /** What the board is sent for a value. */
  protected abstract numberFor(value: number | undefined): number;

  show(value: number | undefined): void {
    const number = this.numberFor(value);
    if (number === this.#newest) return;
    this.#newest = number;
    this.resend();
  }

  resend(): void {
    this.#outbox.add(this);
  }

  run(): void {
    this.#outbox.write(encode.analog(this.#pin, this.#newest));
  }

  writeSafeState(): void {
    this.#outbox.write(encode.analog(this.#pin, this.numberFor(undefined)));
  }
}

export class PwmOutput extends AnalogOutput {
  readonly #activeLow: boolean;

  constructor(outbox: Outbox, pin: number, activeLow: boolean) {
    super(outbox, pin);
    this.#activeLow = activeLow;
  }

  protected numberFor(duty = 0): number {
    const counts = Math.round(255 * duty);
    return this.#activeLow ? 255 - counts : counts;
  }
}

export class ServoOutput extends AnalogOutput {
  readonly #park: number;
  readonly #shortest: number;

  /** Both are pulses, in microseconds. */
  constructor(outbox: Outbox, pin: number, { park, shortest }: { park: number; shortest: number }) {
    super(outbox, pin);
    this.#park = park;
    this.#shortest = shortest;
  }

  protected numberFor(pulse = this.#park): number {
    return Math.max(Math.round(pulse), this.#shortest);
  }
}

/** One of the board's own pins, on or off. */
export class LevelOutput extends Follower<boolean | undefined> implements Output<boolean>, Job {
  isWaiting = false;
  #on: boolean | undefined;
  readonly #outbox: Outbox;
  readonly #write: (on: boolean) => void;

  constructor(outbox: Outbox, write: (on: boolean) => void) {
    super();
    this.#outbox = outbox;
    this.#write = write;
  }

  show(on = false): void {
    if (on === this.#on) return;
    this.#on = on;
    this.resend();
  }

  resend(): void {
    this.#outbox.add(this);
  }

  run(): void {
    this.#write(this.#on === true);
  }
}

/** A chip's outputs, as the board is to have them. */
export interface ChipBytes {
  /** The levels of its outputs, or its digits' segments. */
  readonly bytes: number[];
  /** Queues one of `bytes`: a bank, or a digit. */
  writeByte(number: number): void;
}

/** One of a chip's outputs, or one segment of a digit. */
export class ChipOutput extends Follower<boolean | undefined> implements Output<boolean> {
  #high: boolean | undefined;
  readonly #chip: ChipBytes;
  readonly #byte: number;
  readonly #mask: number;
  readonly #activeLow: boolean;

  constructor(chip: ChipBytes, byte: number, mask: number, activeLow: boolean) {
    super();
    this.#chip = chip;
    this.#byte = byte;
    this.#mask = mask;
    this.#activeLow = activeLow;
  }

  show(on = false): void {
    const high = on !== this.#activeLow;
    if (high === this.#high) return;
    this.#high = high;
    this.resend();
  }

  resend(): void {
    const { bytes } = this.#chip;
    bytes[this.#byte] = ((bytes[this.#byte] ?? 0) & ~this.#mask) | (this.#high ? this.#mask : 0);
    this.#chip.writeByte(this.#byte);
  }
}
