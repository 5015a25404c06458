import { type Chip, CLOCK_HZ } from "../chip/chip.ts";
import type { I2cDevice } from "../chip/i2c_bus.ts";

const [DATA_REGISTER, ENABLE] = [0x01, 0x04];
const MICROSECOND = CLOCK_HZ / 1e6;

/** An HD44780 behind a PCF8574. Like the real one, it starts in 8-bit mode and misses what it is sent while busy. */
export class CharacterLcd implements I2cDevice {
  readonly #chip: Chip;
  readonly #memory = new Uint8Array(128).fill(0x20);
  #lines = 0xff;
  #fourBit = false;
  #firstHalf: number | undefined;
  #twoLines = false;
  #on = false;
  #cursor = 0;
  #busyUntil: number;

  constructor(chip: Chip) {
    this.#chip = chip;
    this.#busyUntil = chip.cycles + 40_000 * MICROSECOND;
  }

  begin(): void {}

  read(): number {
    return this.#lines;
  }

  write(lines: number): void {
    const before = this.#lines;
    this.#lines = lines;
    if (!(before & ENABLE) || lines & ENABLE || this.#chip.cycles < this.#busyUntil) return;
    const half = before & 0xf0;
    if (this.#fourBit && this.#firstHalf === undefined) {
      this.#firstHalf = half;
      return;
    }
    const byte = this.#firstHalf === undefined ? half : this.#firstHalf | (half >> 4);
    this.#firstHalf = undefined;
    this.#busyUntil = this.#chip.cycles + (!(before & DATA_REGISTER) && byte < 4 ? 1520 : 37) * MICROSECOND;
    if (before & DATA_REGISTER) this.#memory[this.#cursor++ & 0x7f] = byte;
    else this.#command(byte);
  }

  #command(byte: number): void {
    if (byte >= 0x80) this.#cursor = byte & 0x7f;
    else if (byte >> 5 === 1) [this.#fourBit, this.#twoLines] = [!(byte & 0x10), (byte & 0x08) !== 0];
    else if (byte >> 3 === 1) this.#on = (byte & 0x04) !== 0;
    else if (byte < 4) this.#cursor = 0;
    if (byte === 1) this.#memory.fill(0x20);
  }

  /** Every cell, along the rows. */
  text(columns: number, rows: number): string {
    const row = (index: number): string => {
      const start = (index & 1 ? 0x40 : 0) + (index & 2 ? columns : 0);
      const lit = this.#on && (this.#twoLines || index === 0);
      return lit ? String.fromCharCode(...this.#memory.subarray(start, start + columns)) : " ".repeat(columns);
    };
    return Array.from({ length: rows }, (_, index) => row(index)).join("");
  }
}
