import type { Tm1637 } from "cockpit/lib/parts";
import { type Chip, CLOCK_HZ } from "../chip/chip.ts";
import type { Spec } from "../messages.ts";
import type { EmulatedBoard, PartModel } from "./terminal.ts";

/** A line has to reach this share of the supply to be high. */
const THRESHOLD = 0.7;
/** The address of each digit of a six-digit module, from the left. */
const SIX_DIGITS = [2, 1, 0, 5, 4, 3];

/** A line with a pull-up and a capacitor, which the board or the display may pull low. It falls at once. */
class SlowLine {
  high = true;
  #pulled = false;
  #highAt = 0;
  readonly #hold: (level: boolean) => void;

  constructor(
    readonly chip: Chip,
    readonly pin: number,
    readonly riseCycles: number,
    readonly onEdge: (high: boolean) => void,
  ) {
    this.#hold = chip.holder(pin);
    this.#hold(true);
    chip.watch(pin, () => this.#update());
  }

  /** The display's own pull. */
  pull(low: boolean): void {
    this.#pulled = low;
    this.#update();
  }

  #set(high: boolean): void {
    if (high === this.high) return;
    this.high = high;
    this.#hold(high);
    this.onEdge(high);
  }

  #update(): void {
    const { chip } = this;
    if (this.#pulled || chip.drive(this.pin) === false) {
      this.#highAt = Infinity;
      this.#set(false);
    } else if (this.#highAt === Infinity) {
      this.#highAt = chip.cycles + this.riseCycles;
      chip.after(this.riseCycles, () => chip.cycles >= this.#highAt && this.#set(true));
    }
  }
}

/** The time constant of each line, in microseconds. The usual is that of 10 kΩ and 10 nF. */
export interface TimeConstants {
  readonly clock?: number;
  readonly data?: number;
}

/** A TM1637 module, which powers up dark with anything in its digits. It reads as its brightness while it is lit. */
export function tm1637(
  { pins, digits }: Spec<Tm1637>,
  { chip, number }: EmulatedBoard,
  constants: TimeConstants = {},
): PartModel {
  const memory = new Uint8Array(6).fill(0x5a);
  let [control, address, increments] = [0, 0, false];
  /** Undefined between a stop and a start. */
  let transfer: { bits: number; byte: number; command?: number } | undefined;

  function take(byte: number, command: number | undefined): void {
    if (command === undefined) {
      if (byte >> 6 === 1) increments = (byte & 0x04) === 0;
      if (byte >> 6 === 2) control = byte;
      if (byte >> 6 === 3) address = byte & 0x07;
    } else if (command >> 6 === 3) {
      if (address < memory.length) memory[address] = byte;
      if (increments) address++;
    }
  }
  function onClock(high: boolean): void {
    if (!transfer) return;
    if (high) {
      transfer.byte |= Number(data.high) << transfer.bits++;
    } else if (transfer.bits === 8) {
      take(transfer.byte, transfer.command);
      transfer.command ??= transfer.byte;
      data.pull(true);
    } else if (transfer.bits === 9) {
      transfer.bits = transfer.byte = 0;
      data.pull(false);
    }
  }
  function onData(high: boolean): void {
    if (clock.high) transfer = high ? undefined : { bits: 0, byte: 0 };
  }
  const rise = (microseconds = 100): number => Math.round((-Math.log(1 - THRESHOLD) * microseconds * CLOCK_HZ) / 1e6);
  const clock: SlowLine = new SlowLine(chip, number(pins[0]?.pin), rise(constants.clock), onClock);
  const data: SlowLine = new SlowLine(chip, number(pins[1]?.pin), rise(constants.data), onData);

  const isLit = (): boolean => (control & 0x08) !== 0;
  function segments(position: number): number {
    const byte = isLit() ? (memory[digits === 6 ? (SIX_DIGITS[position] ?? 0) : position] ?? 0) : 0;
    // The chip has A to G in bits 0 to 6, and a pattern has them the other way round.
    return [0, 1, 2, 3, 4, 5, 6].reduce((pattern, bit) => pattern | (((byte >> bit) & 1) << (6 - bit)), byte & 0x80);
  }
  return {
    read: () => (isLit() ? control & 0x07 : undefined),
    terminals: (position) => ({ segments: () => segments(position) }),
  };
}
