import type { Expander } from "cockpit/lib/parts";
import type { Chip, Drive } from "../chip/chip.ts";
import type { I2cDevice } from "../chip/i2c_bus.ts";
import type { Spec } from "../messages.ts";
import type { EmulatedBoard, Terminal, Terminals } from "./terminal.ts";

const [IODIR, IPOL, GPINTEN, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT] = [
  0x00, 0x02, 0x04, 0x0a, 0x0c, 0x0e, 0x10, 0x12, 0x14,
];
const REGISTERS = 0x16;
const [MIRROR, OPEN_DRAIN] = [0x40, 0x04];

/** An MCP23017, with registers in their power-up order and interrupts on any change. */
class Mcp23017 implements I2cDevice {
  readonly #registers = new Uint8Array(REGISTERS);
  readonly #grounded = [0, 0];
  readonly #onInterrupt: (level: boolean | undefined) => void;
  #pointer = 0;
  #expectsPointer = false;

  /** `onInterrupt` gets the level of INTA, which is undefined while an open drain lets go. */
  constructor(onInterrupt: (level: boolean | undefined) => void) {
    this.#onInterrupt = onInterrupt;
    this.powerUp();
  }

  powerUp(): void {
    this.#registers.fill(0).fill(0xff, IODIR, IODIR + 2);
    this.#signal();
  }

  #at(register: number, port: number): number {
    return this.#registers[register + port] ?? 0;
  }

  /** An open input reads high only through its pull-up. */
  #levels(port: number): number {
    const inputs = this.#at(IODIR, port);
    const read = (this.#at(GPPU, port) & ~(this.#grounded[port] ?? 0)) ^ this.#at(IPOL, port);
    return (read & inputs) | (this.#at(OLAT, port) & ~inputs);
  }

  #signal(): void {
    const control = this.#at(IOCON, 0);
    const active = this.#at(INTF, 0) !== 0 || ((control & MIRROR) !== 0 && this.#at(INTF, 1) !== 0);
    this.#onInterrupt(active ? false : control & OPEN_DRAIN ? undefined : true);
  }

  begin(): void {
    this.#expectsPointer = true;
  }

  write(byte: number): void {
    const register = this.#pointer & ~1;
    if (this.#expectsPointer) this.#pointer = byte - 1;
    else if (register === IOCON) this.#registers.fill(byte, IOCON, IOCON + 2);
    else if (register !== INTF && register !== INTCAP)
      this.#registers[register === GPIO ? this.#pointer + 2 : this.#pointer] = byte;
    this.#expectsPointer = false;
    this.#pointer = (this.#pointer + 1) % REGISTERS;
    this.#signal();
  }

  read(): number {
    const [register, port] = [this.#pointer & ~1, this.#pointer & 1];
    this.#pointer = (this.#pointer + 1) % REGISTERS;
    if (register === GPIO || register === INTCAP) this.#registers[INTF + port] = 0;
    this.#signal();
    return register === GPIO ? this.#levels(port) : this.#at(register, port);
  }

  terminal(number: number): Terminal {
    const [port, mask] = [number >> 3, 1 << (number & 7)];
    return {
      drive: () => (this.#at(IODIR, port) & mask ? undefined : (this.#at(OLAT, port) & mask) !== 0),
      ground: (closed) => {
        const before = this.#levels(port);
        this.#grounded[port] = ((this.#grounded[port] ?? 0) & ~mask) | (closed ? mask : 0);
        const changed = (before ^ this.#levels(port)) & this.#at(GPINTEN, port);
        if (changed === 0 || this.#at(INTF, port) !== 0) return;
        this.#registers[INTF + port] = changed;
        this.#registers[INTCAP + port] = this.#levels(port);
        this.#signal();
      },
    };
  }
}

/** On each board, for each interrupt pin: what every MCP23017 that shares it does to it. */
const interruptLines = new WeakMap<Chip, Drive[][]>();

export function expander({ address, pins: [interrupt] }: Spec<Expander>, { chip, number }: EmulatedBoard): Terminals {
  const lines = interruptLines.get(chip) ?? [];
  interruptLines.set(chip, lines);
  const model = new Mcp23017((level) => {
    if (interrupt === undefined) return;
    const pin = number(interrupt.pin);
    const levels = lines[pin] ?? [];
    lines[pin] = levels;
    levels[address] = level;
    chip.holder(pin)(levels.includes(false) ? false : levels.find(Boolean));
  });
  chip.i2c.set(address, model);
  return (pin) => model.terminal(pin);
}
