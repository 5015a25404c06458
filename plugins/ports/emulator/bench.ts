import { type Expander, FULL_SCALE, type Pin, splitChipPin } from "cockpit/lib/parts";
import type { Chip, Drive } from "./chip/chip.ts";
import type { Fitting, Plain, Reading } from "./messages.ts";
import { Mcp23017 } from "./models/expander.ts";
import { knob, paced } from "./models/hand.ts";
import { CharacterLcd } from "./models/lcd.ts";
import { MotionSensor } from "./models/motion_sensor.ts";
import { multiplexer } from "./models/multiplexer.ts";
import { Needle } from "./models/needle.ts";
import { PulseMeter } from "./models/pulses.ts";
import { Rotor } from "./models/rotor.ts";
import { segmentDriver } from "./models/segment_driver.ts";
import { shiftIn, shiftOut } from "./models/shift_registers.ts";
import type { Breadboard, Terminal, Terminals } from "./models/terminal.ts";

/** As brief as a real press can be. */
const CONTACT_HOLD_MS = 20;
/** Long enough for a ladder's level to be read several times. */
const LADDER_HOLD_MS = 80;

/** A part on the bench: an output is read, and an input is moved. */
export interface Fitted {
  read?(): Reading;
  move?(to: Reading): void;
  /** Lets go of its pins. */
  remove?(): void;
}

const rounded = (value: number | undefined, decimals: number): number | undefined =>
  value && Number(value.toFixed(decimals)) + 0;

/** An emulated board with models of parts on its pins. A model sees the pins, and never the host's messages. */
export class Bench implements Breadboard {
  readonly chip: Chip;
  readonly #chips = new Map<string, Terminals>();
  /** For each interrupt pin, what each chip on it does to it. */
  readonly #interrupts = new Map<number, Drive[]>();

  constructor(chip: Chip) {
    this.chip = chip;
  }

  readonly number = (pin: Pin | undefined): number =>
    typeof pin === "number" ? pin : this.chip.model.firstAnalog + Number(pin?.slice(1));

  terminal(pin: Pin | undefined, offset = 0): Terminal {
    const name = splitChipPin(pin ?? "");
    if (name) return this.#chips.get(name.chip)?.(name.number + offset) ?? {};
    const { chip } = this;
    const number = this.number(pin);
    const analog = number - chip.model.firstAnalog;
    const volts = (value: number): void => {
      if (analog >= 0) chip.volts[chip.model.channels?.[analog] ?? analog] = value;
    };
    if (number >= chip.model.pins.length) return { volts };
    const hold = chip.holder(number);
    return { volts, ground: (closed) => hold(closed ? false : undefined), drive: () => chip.drive(number) };
  }

  #expander({ address, pins }: Plain<Expander>): Terminals {
    let onInterrupt = (_level: Drive): void => {};
    if (pins[0]) {
      const pin = this.number(pins[0].pin);
      const levels = this.#interrupts.get(pin) ?? [];
      const [index, hold] = [levels.length, this.chip.holder(pin)];
      this.#interrupts.set(pin, levels);
      onInterrupt = (level) => {
        levels[index] = level;
        hold(levels.includes(false) ? false : levels.find(Boolean));
      };
    }
    const model = new Mcp23017(onInterrupt);
    this.chip.i2c.set(address, model);
    return (number) => model.terminal(number);
  }

  /** Wires parts, the chips before what is on them. */
  fit(fittings: readonly Fitting[]): Fitted[] {
    for (const part of fittings) {
      const add = (name: string, terminals: Terminals): unknown => this.#chips.set(name.toLowerCase(), terminals);
      if (part.type === "74hc165") add(part.name, shiftIn(part, this));
      if (part.type === "74hc595") add(part.name, shiftOut(part, this));
      if (part.type === "cd74hc4067") add(part.name, multiplexer(part, this));
      if (part.type === "mcp23017") add(part.name, this.#expander(part));
      if (part.type === "max7219") add(part.name, segmentDriver(part, this));
    }
    return fittings.map((part) => this.#input(part) ?? this.#output(part));
  }

  #input(part: Fitting): Fitted | undefined {
    const { chip } = this;
    const first = (): Terminal => this.terminal(part.pins[0]?.pin);
    if (part.type === "contact") {
      let terminal = first();
      terminal.ground?.(part.startsAt === true);
      function remove(): void {
        terminal.ground?.(false);
        terminal = {};
      }
      return { move: paced(chip, CONTACT_HOLD_MS, (closed: Reading) => terminal.ground?.(closed === true)), remove };
    }
    if (part.type === "analog") {
      const terminal = first();
      const set = (counts: Reading): void => terminal.volts?.((5 * (Number(counts) + 0.5)) / (FULL_SCALE + 1));
      set(part.startsAt);
      return { move: part.discrete ? paced(chip, LADDER_HOLD_MS, set) : set };
    }
    if (part.type === "motion") {
      const sensor = new MotionSensor();
      const move = (raw: Reading): void => void Object.assign(sensor, { raw });
      move(part.startsAt);
      chip.i2c.set(part.address, sensor);
      return { move };
    }
    if (part.type !== "quadrature") return undefined;
    // Chips are scanned, and so follow a slower hand than the board's own pins do.
    const stepMilliseconds = splitChipPin(part.pins[0]?.pin ?? "") ? 5 : 0.5;
    const terminals = part.pins.map(({ pin }) => this.terminal(pin));
    const turn = knob(chip, terminals, {
      stepsPerDetent: part.stepsPerDetent,
      stepMilliseconds,
      startsAt: Number(part.startsAt ?? 0),
    });
    return { move: (detents) => turn(Number(detents)) };
  }

  #output(part: Fitting): Fitted {
    const { chip } = this;
    const pin = part.pins[0]?.pin;
    switch (part.type) {
      case "level": {
        const terminal = this.terminal(pin);
        return { read: () => terminal.drive?.() === !part.activeLow };
      }
      case "pwm": {
        const meter = new PulseMeter(chip, this.number(pin));
        return { read: () => rounded(part.activeLow ? 1 - meter.duty : meter.duty, 3) };
      }
      case "servo": {
        const meter = new PulseMeter(chip, this.number(pin));
        return { read: () => rounded(meter.microseconds, 0) };
      }
      case "three-phase": {
        const rotor = new Rotor(
          chip,
          part.pins.map((use) => this.number(use.pin)),
        );
        return { read: () => rounded(rotor.hertz, 2) };
      }
      case "stepper": {
        const needle = new Needle(part, this);
        return { read: () => rounded(needle.degrees, 2) };
      }
      case "segments": {
        const digits = Array.from({ length: part.width }, (_, offset) => this.terminal(pin, offset));
        return { read: () => digits.map((digit) => digit.segments?.() ?? 0) };
      }
      case "lcd": {
        const lcd = new CharacterLcd(chip);
        chip.i2c.set(part.address, lcd);
        return { read: () => lcd.text(part.columns, part.rows) };
      }
      default:
        return {};
    }
  }
}
