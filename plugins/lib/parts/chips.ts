import type { Part, ReadonlySignal, Signal } from "cockpit";
import type { PartTable } from "./part_type.ts";
import { locateSegment, segmentRefusal } from "./segment_pins.ts";

interface Chip extends Part {
  /** What its pins' names begin with. */
  readonly name: string;
}

/** A chain of 74HC165s, on data, clock and load pins. */
export interface ShiftIn extends Chip {
  readonly type: "74hc165";
  readonly chips: number;
}

/** A chain of 74HC595s, on data, clock, latch and perhaps enable pins. */
export interface ShiftOut extends Chip {
  readonly type: "74hc595";
  readonly chips: number;
}

/** A CD74HC4067, on a signal pin and four select pins. */
export interface Multiplexer extends Chip {
  readonly type: "cd74hc4067";
}

/** An MCP23017 on I2C, perhaps with an interrupt pin. */
export interface Expander extends Chip {
  readonly type: "mcp23017";
  readonly address: number;
}

/** Keys between rows and columns, whose pins come in that order. Its own "pins" are its keys, along the rows. */
export interface Matrix extends Chip {
  readonly type: "matrix";
  readonly rows: number;
  readonly columns: number;
  /** True if every key has a diode, with its cathode towards the row. */
  readonly diodes: boolean;
}

interface Dimmed extends Chip {
  /** What its brightness is to be now. While that is unknown, it is `brightness`. */
  readonly intensity?: ReadonlySignal<number | undefined>;
  /** The brightness of the emulated chip. */
  readonly twin?: Signal<number | undefined>;
}

/** A TM1637 module, on clock and data pins. Its "pins" are its digits, from the left. */
export interface Tm1637 extends Dimmed {
  readonly type: "tm1637";
  readonly digits: 4 | 6;
  /** 0 to 7. */
  readonly brightness: number;
}

/** A chain of MAX7219s, on data, clock and load pins. Its "pins" are its digits, from the left. */
export interface SegmentDriver extends Dimmed {
  readonly type: "max7219";
  readonly chips: number;
  /** 0 to 15. */
  readonly brightness: number;
  /** True if each chip's digit 0 is on the left. On most modules it is on the right. */
  readonly reverse: boolean;
}

/** A chip that shows digits. */
export type DigitChip = SegmentDriver | Tm1637;

/** A chip that gives a board more pins, named `CHIP.NUMBER`. */
export type ChipPart = ShiftIn | ShiftOut | Multiplexer | Expander | Matrix | DigitChip;

const CHIP = { direction: "chip", removal: "needs-reset", pin: () => ({ as: "digital" }) as const } as const;

const DIGITS = { banked: false, hasSegments: true, locate: locateSegment } as const;

export const CHIP_TYPES: PartTable<ChipPart> = {
  "74hc165": {
    ...CHIP,
    limit: { name: "74HC165 chains", small: 2, large: 4 },
    chip: {
      size: ({ chips }) => 8 * chips,
      banked: true,
      refusal: (as) =>
        as === "contact" || as === "encoder"
          ? undefined
          : "is a 74HC165, which can only read contacts. Lamps go on a 74HC595, and pots on an analog pin or a CD74HC4067",
    },
  },
  "74hc595": {
    ...CHIP,
    limit: { name: "74HC595 chains", small: 2, large: 4 },
    chip: {
      size: ({ chips }) => 8 * chips,
      banked: true,
      refusal: (as) =>
        as === "on-off"
          ? undefined
          : "is a 74HC595, which can only switch outputs on and off. Contacts go on a 74HC165",
    },
  },
  cd74hc4067: {
    ...CHIP,
    pin({ pins }, index, board) {
      if (index > 0) return { as: "digital", sharedAs: `select ${index - 1}` };
      const signal = pins[0]?.pin ?? "";
      return { as: board.can(signal, "analog") && !board.can(signal, "digital") ? "analog" : "pulled-up" };
    },
    limit: { name: "multiplexers", small: 4, large: 12 },
    chip: {
      size: () => 16,
      banked: true,
      readsInTurn: true,
      refusal(as, { pins }, board) {
        if (as === "on-off" || as === "digit")
          return "is a CD74HC4067, which connects one channel at a time and so cannot keep an output on. Use a 74HC595";
        const signal = pins[0]?.pin ?? "";
        if (as === "analog" && !board.can(signal, "analog"))
          return `has its signal on pin ${signal}, which is not an analog input. Move that to one`;
        if (as !== "analog" && board.can(signal, "analog") && !board.can(signal, "digital"))
          return `has its signal on pin ${signal}, which has no pull-up and cannot read a contact. Move that`;
        return undefined;
      },
    },
  },
  mcp23017: {
    ...CHIP,
    pin: () => ({ as: "pulled-up", sharedAs: "interrupt" }),
    i2c: ({ address }) => address,
    limit: { name: "MCP23017s", small: 4, large: 8 },
    chip: {
      size: () => 16,
      banked: true,
      refusal: (as) =>
        as === "contact" || as === "encoder" || as === "on-off"
          ? undefined
          : "is an MCP23017, whose pins are only on or off. Use an analog pin, or a CD74HC4067",
      pinWarning: (number, as) =>
        as !== "on-off" && number % 8 === 7
          ? "the MCP23017's datasheet now makes GPA7 and GPB7 outputs only, since an input there can upset the bus. If it misbehaves, move this to another pin"
          : undefined,
      encoderWarning: (a, b) =>
        a >> 3 !== b >> 3
          ? "an MCP23017 reads its ports A and B one after the other, so noise on both wires can look like a turn. Put both pins on one port, or give debounce = 1.5"
          : undefined,
      labelsOnly: true,
      label: (number) => `${"AB"[number >> 3]}${number & 7}`,
    },
  },
  max7219: {
    ...CHIP,
    limit: { name: "MAX7219 chains", small: 2, large: 4 },
    chip: {
      size: ({ chips }) => 8 * chips,
      ...DIGITS,
      refusal: (as) => segmentRefusal("MAX7219", as),
    },
  },
  tm1637: {
    ...CHIP,
    pin: () => ({ as: "pulled-up" }),
    limit: { name: "TM1637s", small: 4, large: 12, notOnLeonardo: true, leavesBanks: 15 },
    chip: { size: ({ digits }) => digits, ...DIGITS, refusal: (as) => segmentRefusal("TM1637", as) },
  },
  matrix: {
    ...CHIP,
    pin: () => ({ as: "pulled-up" }),
    limit: { name: "key matrices", small: 1, large: 4, notOnLeonardo: true, leavesBanks: 9 },
    chip: {
      size: ({ rows, columns }) => rows * columns,
      banked: true,
      refusal: (as) =>
        as === "contact"
          ? undefined
          : "is a key matrix, which can only read buttons and switches. Put this on the board's own pins",
      switchWarning: ({ name, diodes }) =>
        diodes
          ? undefined
          : `a switch that stays closed can keep other keys of "${name}" from being read. Fit a diode to every key, and give diodes = true`,
      labelsOnly: true,
      label: (number, part) =>
        part ? `R${Math.floor(number / part.columns) + 1}C${(number % part.columns) + 1}` : String(number),
      locate(name, { rows, columns }) {
        const [row = 0, column = 0] = /^R(\d+)C(\d+)$/.exec(name)?.slice(1).map(Number) ?? [];
        const exists = row >= 1 && row <= rows && column >= 1 && column <= columns;
        return { number: exists ? (row - 1) * columns + column - 1 : Number.NaN };
      },
    },
  },
};
