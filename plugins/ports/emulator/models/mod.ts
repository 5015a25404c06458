import type { PartSpec } from "../messages.ts";
import { analogInput, contact, encoder } from "./controls.ts";
import { expander } from "./expander.ts";
import { CharacterLcd } from "./lcd.ts";
import { matrix } from "./matrix.ts";
import { motionSensor } from "./motion_sensor.ts";
import { multiplexer } from "./multiplexer.ts";
import { needle } from "./needle.ts";
import { PulseMeter } from "./pulses.ts";
import { registers } from "./registers.ts";
import { Rotor } from "./rotor.ts";
import { segmentDriver } from "./segment_driver.ts";
import { shiftIn, shiftOut } from "./shift_registers.ts";
import type { EmulatedBoard, PartModel } from "./terminal.ts";
import { tm1637 } from "./tm1637.ts";

const rounded = (value: number | undefined, decimals: number): number | undefined =>
  value && Number(value.toFixed(decimals)) + 0;

/** The model of each type of part. */
export const MODELS: {
  readonly [Type in PartSpec["type"]]: (part: PartSpec & { type: Type }, board: EmulatedBoard) => PartModel;
} = {
  contact,
  quadrature: encoder,
  analog: analogInput,
  motion: motionSensor,
  i2c: registers,
  "74hc165": (part, board) => ({ terminals: shiftIn(part, board) }),
  "74hc595": (part, board) => ({ terminals: shiftOut(part, board) }),
  cd74hc4067: (part, board) => ({ terminals: multiplexer(part, board) }),
  mcp23017: (part, board) => ({ terminals: expander(part, board) }),
  matrix: (part, board) => ({ terminals: matrix(part, board) }),
  max7219: segmentDriver,
  tm1637,

  level({ pins, activeLow }, board) {
    const terminal = board.terminal(pins[0].pin);
    return { read: () => terminal.drive?.() === !activeLow };
  },
  pwm({ pins, activeLow }, { chip, number }) {
    const meter = new PulseMeter(chip, number(pins[0].pin));
    return { read: () => rounded(activeLow ? 1 - meter.duty : meter.duty, 3) };
  },
  servo({ pins }, { chip, number }) {
    const meter = new PulseMeter(chip, number(pins[0].pin));
    return { read: () => rounded(meter.microseconds, 0) };
  },
  "three-phase"({ pins }, { chip, number }) {
    const numbers = pins.map(({ pin }) => number(pin));
    const rotor = new Rotor(chip, numbers);
    return { read: () => rounded(rotor.hertz, 2) };
  },
  stepper(part, board) {
    const degrees = needle(part, board);
    return { read: () => rounded(degrees(), 2) };
  },
  segments({ pins, width }, board) {
    const digits = Array.from({ length: width }, (_, offset) => board.terminal(pins[0].pin, offset));
    return { read: () => digits.map((digit) => digit.segments?.() ?? 0) };
  },
  lcd({ address, columns, rows }, { chip }) {
    const lcd = new CharacterLcd(chip);
    chip.i2c.set(address, lcd);
    return { read: () => lcd.text(columns, rows) };
  },
};
