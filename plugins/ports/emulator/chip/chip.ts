import { AVRADC, AVREEPROM, AVRIOPort, AVRTimer, avrInstruction, CPU, EEPROMMemoryBackend } from "avr8js";
import { parseHex } from "cockpit/lib/hex";
import { burst, decodeProgram } from "./burst.ts";
import type { ChipModel } from "./chips.ts";
import { addI2cBus, type I2cDevice } from "./i2c_bus.ts";
import { addLazyTimer } from "./lazy_timer.ts";
import { addSpiBus, type SpiChip } from "./spi_bus.ts";
import { type SerialLine, Uart } from "./uart.ts";
import { UsbSerial } from "./usb.ts";
import { addWatchdog } from "./watchdog.ts";

export const CLOCK_HZ = 16_000_000;

const SLEEP = 0x9588;
const [ADCSRA, ADEN, ADSC] = [0x7a, 0x80, 0x40];
const SMCR = 0x53;

/** A pin as the outside sees it: driven high or low, or neither. */
export type Drive = boolean | undefined;

/** What is wired to one of the chip's ports. It outlasts a reset. */
interface PortWiring {
  grounded: number;
  /** Held high from outside. */
  raised: number;
  high: number;
  driven: number;
  readonly watchers: { readonly mask: number; readonly listener: (drive: Drive) => void }[];
  refresh(): void;
}

interface Core {
  readonly cpu: CPU;
  readonly line: SerialLine;
  asleep: boolean;
}

export interface ChipOptions {
  /** Use only avr8js's own instructions and timers, which is much slower. */
  readonly stock?: boolean;
}

/** An emulated Arduino that runs a firmware image, seen from its pins and its serial line. */
export class Chip {
  readonly model: ChipModel;
  readonly eeprom: EEPROMMemoryBackend;
  /** The voltage on each of the ADC's channels. */
  readonly volts: number[] = [];
  /** The chips on the I2C bus, by address. */
  readonly i2c = new Map<number, I2cDevice>();
  readonly spi: SpiChip[] = [];
  /** Called for each byte that the chip sends, as it ends on the wire. */
  onByte: (byte: number) => void = () => {};
  readonly #flash: Uint16Array;
  readonly #decoded: Int32Array;
  readonly #options: ChipOptions;
  readonly #ports = new Map<string, PortWiring>();
  #core: Core;

  constructor(model: ChipModel, hex: string, options: ChipOptions = {}) {
    this.model = model;
    this.eeprom = new EEPROMMemoryBackend(model.eepromBytes);
    this.#flash = parseHex(hex, model.flashBytes);
    this.#decoded = options.stock ? new Int32Array() : decodeProgram(this.#flash);
    this.#options = options;
    this.#core = this.#powerUp(0);
  }

  get cycles(): number {
    return this.#core.cpu.cycles;
  }

  get cpu(): CPU {
    return this.#core.cpu;
  }

  get line(): SerialLine {
    return this.#core.line;
  }

  #wiring(letter: string): PortWiring {
    const wiring = this.#ports.get(letter) ?? {
      grounded: 0,
      raised: 0,
      high: 0,
      driven: 0,
      watchers: [],
      refresh: () => {},
    };
    this.#ports.set(letter, wiring);
    return wiring;
  }

  #locate(pin: number): { wiring: PortWiring; mask: number } {
    const [letter, bit] = this.model.pins[pin] ?? [];
    if (letter === undefined) throw new Error(`the virtual board has no pin ${pin}`);
    return { wiring: this.#wiring(letter), mask: 1 << Number(bit) };
  }

  #connectPort(cpu: CPU, port: AVRIOPort, wiring: PortWiring): void {
    const { DDR, PORT } = port.portConfig;
    let reads = 0;
    // An open input reads high only through its pull-up, so firmware that forgets one is found out.
    wiring.refresh = () => {
      const wanted = ((cpu.data[PORT] ?? 0) | wiring.raised) & ~(cpu.data[DDR] ?? 0) & ~wiring.grounded;
      const changed = wanted ^ reads;
      reads = wanted;
      for (let bit = 0; changed >> bit !== 0; bit++)
        if ((changed >> bit) & 1) port.setPin(bit, ((wanted >> bit) & 1) === 1);
    };
    const update = (levels: number): void => {
      const driven = cpu.data[DDR] ?? 0;
      const changed = ((levels & driven) ^ wiring.high) | (driven ^ wiring.driven);
      wiring.high = levels & driven;
      wiring.driven = driven;
      wiring.refresh();
      for (const { mask, listener } of wiring.watchers)
        if (changed & mask) listener(driven & mask ? (levels & mask) !== 0 : undefined);
    };
    port.addListener(update);
    update(0);
  }

  #powerUp(cycles: number, byWatchdog = false): Core {
    const { model } = this;
    const cpu = new CPU(this.#flash, model.ramBytes);
    cpu.cycles = cycles;
    for (const [letter, config] of Object.entries(model.ports))
      this.#connectPort(cpu, new AVRIOPort(cpu, config), this.#wiring(letter));
    for (const config of model.timers) {
      if (this.#options.stock) new AVRTimer(cpu, config);
      else addLazyTimer(cpu, config);
    }
    new AVREEPROM(cpu, this.eeprom, model.eeprom);
    const adc = new AVRADC(cpu, model.adc);
    Object.assign(adc, { channelValues: this.volts });
    const { highChannelsBit } = model;
    if (highChannelsBit) {
      cpu.writeHooks[model.adc.ADCSRB] = (value, _old, address) => {
        cpu.data[address] = value & highChannelsBit ? 0x08 : 0;
        return true;
      };
    }
    addI2cBus(cpu, model.i2cVector, this.i2c);
    addSpiBus(cpu, this.spi);
    addWatchdog(cpu, byWatchdog, () => {
      this.#core = this.#powerUp(cpu.cycles, true);
    });
    const onByte = (byte: number): void => this.onByte(byte);
    const line = model.uartVector === undefined ? new UsbSerial(cpu, onByte) : new Uart(cpu, model.uartVector, onByte);
    return { cpu, line, asleep: false };
  }

  /** Calls back after a number of cycles, unless the chip is reset first. */
  after(cycles: number, run: () => void): void {
    this.#core.cpu.addClockEvent(run, Math.round(cycles));
  }

  /** As a brown-out does: all is forgotten but the EEPROM. */
  reset(): void {
    this.#core = this.#powerUp(this.cycles);
  }

  /** Gives a function that holds a pin high or low from outside, or lets it go. */
  holder(pin: number): (level: Drive) => void {
    const { wiring, mask } = this.#locate(pin);
    return (level) => {
      wiring.grounded = level === false ? wiring.grounded | mask : wiring.grounded & ~mask;
      wiring.raised = level === true ? wiring.raised | mask : wiring.raised & ~mask;
      wiring.refresh();
    };
  }

  /** Closes or opens a contact between a pin and ground. */
  ground(pin: number, closed: boolean): void {
    this.holder(pin)(closed ? false : undefined);
  }

  drive(pin: number): Drive {
    const { wiring, mask } = this.#locate(pin);
    return wiring.driven & mask ? (wiring.high & mask) !== 0 : undefined;
  }

  /** Calls back at each change of a pin's drive. */
  watch(pin: number, listener: (drive: Drive) => void): void {
    const { wiring, mask } = this.#locate(pin);
    wiring.watchers.push({ mask, listener });
  }

  /** Runs for a number of clock cycles. Time that the firmware sleeps through costs nothing. */
  run(cycles: number): void {
    const end = this.cycles + cycles;
    while (this.cycles < end) this.#runCore(this.#core, end);
  }

  /** Until a time, or until the chip is reset. */
  #runCore(core: Core, end: number): void {
    const { cpu } = core;
    const clock = cpu as unknown as { readonly nextClockEvent: { readonly cycles: number } | null };
    while (cpu.cycles < end && core === this.#core) {
      const next = Math.min(clock.nextClockEvent?.cycles ?? end, end);
      if (core.asleep) {
        cpu.cycles = Math.max(cpu.cycles, next);
      } else if (next <= cpu.cycles || !burst(cpu, this.#decoded, next)) {
        core.asleep = cpu.progMem[cpu.pc] === SLEEP && ((cpu.data[SMCR] ?? 0) & 1) === 1;
        // Going to sleep starts a conversion if the ADC is on and idle, which avr8js leaves out.
        const adc = cpu.data[ADCSRA] ?? 0;
        if (core.asleep && (adc & (ADEN | ADSC)) === ADEN) cpu.writeData(ADCSRA, adc | ADSC);
        avrInstruction(cpu);
      }
      const { pc } = cpu;
      // The instruction after SEI runs before any interrupt, which avr8js leaves out and sleeping relies on.
      if (!core.asleep && cpu.progMem[pc] === SLEEP) continue;
      cpu.tick();
      if (cpu.pc !== pc) core.asleep = false;
    }
  }
}
