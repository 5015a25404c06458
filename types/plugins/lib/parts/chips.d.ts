import type { Part, ReadonlySignal, Signal } from "cockpit";
import type { PartTable } from "./part_type.js";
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
export declare const CHIP_TYPES: PartTable<ChipPart>;
export {};
