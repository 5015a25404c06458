// Where a device is on a board that keeps MobiFlight's firmware: it goes by its name there.
import type { Keys } from "../keys.ts";
import type { BoardDevice, BoardFile, Row } from "../project.ts";
import type { RigDraft } from "./rig_draft.ts";

/** One of a board's devices, or a piece of one. */
export interface Place {
  readonly type: "button" | "encoder" | "analog" | "output" | "digits" | "lcd" | "servo" | "stepper" | "custom";
  readonly name: string;
  /** Of a shift register or a multiplexer; or a custom device's message. */
  readonly channel?: number | undefined;
  /** A window's first digit. Chips count from 1, and bits from the right. */
  readonly digit?: { readonly chip: number; readonly bit: number; readonly reverse: boolean };
}

export interface DigitModule {
  /** Its direction and its brightness, where the rows give them. */
  readonly keys: Keys;
  readonly chips: number;
  readonly row: Row;
}

export interface Wiring {
  /** The keys that put a device there. Throws `CannotImport`. */
  wire(place: Place, row: Row | undefined): Keys;
  /** A row's options, as this firmware needs them. */
  adapt(place: Place, keys: Keys): Keys;
  /** It is called before the module's digits are wired. */
  setUpDigits(name: string, module: DigitModule): void;
}

const ELEMENTS: Readonly<Record<Place["type"], readonly string[]>> = {
  button: ["Button", "InputShiftRegister", "InputMultiplexer"],
  encoder: ["Encoder"],
  analog: ["AnalogInput"],
  output: ["Output", "ShiftRegister"],
  digits: ["LedModule"],
  lcd: ["LcdDisplay"],
  servo: ["Servo"],
  stepper: ["Stepper"],
  custom: ["CustomDevice"],
};

export const deviceAt = (file: BoardFile | undefined, { type, name }: Place): BoardDevice | undefined =>
  file?.devices.find((device) => device.name === name && ELEMENTS[type].includes(device.type));

export const numberIn = ({ settings }: BoardDevice, key: string, usual = 0): number =>
  Number.isInteger(Number(settings[key] || Number.NaN)) ? Number(settings[key]) : usual;

/** How many digits each chip of an LED module has: 4 or 6 on a TM1637, and 8 on a MAX7219. */
export const digitsOn = (module: BoardDevice): number => ({ 253: 4, 254: 6 })[numberIn(module, "ModelType")] ?? 8;

/** Counted from the left of the first chip. */
export const placeOf = ({ chip, bit }: NonNullable<Place["digit"]>, digits: number): number =>
  8 * (chip - 1) + digits - 1 - bit;

export function namedWiring(board: string, file: BoardFile | undefined, draft: RigDraft): Wiring {
  return {
    wire(place, row) {
      const { name, channel, digit } = place;
      const device = deviceAt(file, place);
      if (row && file && !device) draft.note(row, `The board's file has no "${name}". Check that name.`);
      if (device?.type === "LcdDisplay")
        return { board, pin: name, columns: numberIn(device, "Cols", 16), rows: numberIn(device, "Lines", 2) };
      if (digit === undefined) return { board, pin: channel === undefined ? name : `${name}.${channel}` };
      // Only a MAX7219 has a seventh digit. Without the model, a digit can go only by MobiFlight's own number.
      const digits = device ? digitsOn(device) : digit.bit >= 6 ? 8 : undefined;
      if (digits === 8 || (digits && !digit.reverse)) return { board, pin: `${name}.${placeOf(digit, digits)}` };
      return { board, pin: `${name}.DIG${8 * (digit.chip - 1) + (digit.reverse ? 7 - digit.bit : digit.bit)}` };
    },
    adapt: (_, keys) => keys,
    setUpDigits(name, { keys, chips, row }) {
      if (Object.values(keys).every((value) => value === undefined)) return;
      const device = { kind: "max7219", board, pin: name, chips: chips > 1 ? chips : undefined, ...keys };
      draft.addDevice(name, { keys: device, rows: [row] }, `${name} module`);
    },
  };
}
