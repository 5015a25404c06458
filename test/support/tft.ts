import { DISPLAY_CHIPS, type Glass } from "cockpit/lib/parts";
import { type Chip, CLOCK_HZ } from "../../plugins/ports/emulator/chip/chip.ts";

const [MY, MX, MV, BGR] = [0x80, 0x40, 0x20, 0x08];
/** After a reset, it takes no command for the first of these, and cannot leave sleep for the second. Leaving sleep makes it deaf too. */
const [RESET_CYCLES, WAKE_CYCLES] = [0.005 * CLOCK_HZ, 0.12 * CLOCK_HZ];
/** What the memory holds at power-up. */
const NOISE = 0x1234;

/** An ILI9341, ST7796S or ILI9488 on SPI, in a module whose glass is mirrored and has its blue first, as most have. */
export class Tft {
  /** How often the glass has gone blank. */
  blankings = 0;
  readonly #width: number;
  readonly #height: number;
  readonly #takes16Bits: boolean;
  readonly #chip: Chip;
  /** As the upright glass shows it. */
  readonly #glass: Uint16Array;
  #registers = new Map<number, number[]>();
  #command = 0;
  #data: number[] = [];
  #resetAt = -Infinity;
  #deafUntil = 0;
  #awake = false;
  #on = false;
  #column = 0;
  #row = 0;

  constructor(chip: Chip, kind: Glass["chip"], pins: { cs: number; dc: number; reset: number }) {
    ({ width: this.#width, height: this.#height } = DISPLAY_CHIPS[kind]);
    this.#takes16Bits = kind !== "ili9488";
    this.#chip = chip;
    this.#glass = new Uint16Array(this.#width * this.#height).fill(NOISE);
    let [selected, isData, inReset] = [false, false, false];
    chip.watch(pins.cs, (drive) => {
      selected = drive === false;
      // Whatever was under way is over.
      this.#command = 0;
    });
    chip.watch(pins.dc, (drive) => {
      isData = drive === true;
    });
    chip.watch(pins.reset, (drive) => {
      if (inReset || drive === false) this.reset();
      inReset = drive === false;
    });
    chip.spi.push((byte) => {
      if (selected && !inReset) isData ? this.#take(byte) : this.#begin(byte);
      return undefined;
    });
  }

  /** What is seen with the glass turned by quarters. It is white until the controller drives it. */
  pixels(rotation: number): Uint16Array {
    const [width, height] = [this.#width, this.#height];
    const across = rotation % 2 === 0 ? width : height;
    const inverted = this.#registers.has(0x21) ? 0xffff : 0;
    return this.#glass.map((_, at) => {
      const [x, y] = [at % across, Math.floor(at / across)];
      const u = rotation === 0 ? x : rotation === 1 ? width - 1 - y : rotation === 2 ? width - 1 - x : y;
      const v = rotation === 0 ? y : rotation === 1 ? x : rotation === 2 ? height - 1 - y : height - 1 - x;
      return this.#awake && this.#on ? (this.#glass[v * width + u] ?? 0) ^ inverted : 0xffff;
    });
  }

  /** The data that a command last had, since the last reset. */
  register(command: number): readonly number[] | undefined {
    return this.#registers.get(command);
  }

  /** Its reset pin does this, and so does a dip in its supply. */
  reset(): void {
    if (this.#awake && this.#on) this.blankings++;
    [this.#command, this.#deafUntil] = [0, this.#chip.cycles + RESET_CYCLES];
    [this.#registers, this.#awake, this.#on, this.#resetAt] = [new Map(), false, false, this.#chip.cycles];
    this.#glass.fill(NOISE);
  }

  #bound(register: number, index: 0 | 2): number {
    const data = this.#registers.get(register);
    return ((data?.[index] ?? 0) << 8) | (data?.[index + 1] ?? 0);
  }

  #begin(command: number): void {
    const sinceReset = this.#chip.cycles - this.#resetAt;
    [this.#command, this.#data] = [this.#chip.cycles < this.#deafUntil ? 0 : command, []];
    this.#registers.set(this.#command, this.#data);
    if (this.#command === 0x01) this.reset();
    if (this.#command === 0x10 || this.#command === 0x28) this.blankings++;
    if (this.#command === 0x10) this.#awake = false;
    if (this.#command === 0x11 && !this.#awake && sinceReset >= WAKE_CYCLES)
      [this.#awake, this.#deafUntil] = [true, this.#chip.cycles + RESET_CYCLES];
    if (this.#command === 0x28) this.#on = false;
    if (this.#command === 0x20) this.#registers.delete(0x21);
    if (this.#command === 0x29) this.#on = true;
    if (this.#command === 0x2c) [this.#column, this.#row] = [this.#bound(0x2a, 0), this.#bound(0x2b, 0)];
  }

  #take(byte: number): void {
    const data = this.#data;
    if (this.#command === 0) return;
    data.push(byte);
    if (this.#command !== 0x2c) return;
    const short = this.#takes16Bits && ((this.#registers.get(0x3a)?.[0] ?? 6) & 7) === 5;
    if (data.length < (short ? 2 : 3)) return;
    const [first = 0, second = 0, third = 0] = data;
    data.length = 0;
    this.#store(short ? (first << 8) | second : ((first >> 3) << 11) | ((second >> 2) << 5) | (third >> 3));
  }

  #store(colour: number): void {
    const access = this.#registers.get(0x36)?.[0] ?? 0;
    const [x, y] = access & MV ? [this.#row, this.#column] : [this.#column, this.#row];
    const [u, v] = [access & MX ? x : this.#width - 1 - x, access & MY ? this.#height - 1 - y : y];
    if (x < this.#width && y < this.#height)
      this.#glass[v * this.#width + u] = access & BGR ? colour : (colour >> 11) | (colour & 0x7e0) | (colour << 11);
    if (this.#column++ < this.#bound(0x2a, 2)) return;
    this.#column = this.#bound(0x2a, 0);
    this.#row = this.#row < this.#bound(0x2b, 2) ? this.#row + 1 : this.#bound(0x2b, 0);
  }
}
