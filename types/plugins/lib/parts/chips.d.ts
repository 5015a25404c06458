import type { Part } from "cockpit";
import type { PartTypes } from "./part_type.js";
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
/** A chain of MAX7219s, on data, clock and load pins. Its "pins" are its digits, from the left. */
export interface SegmentDriver extends Chip {
    readonly type: "max7219";
    readonly chips: number;
    /** 0 to 15. */
    readonly brightness: number;
    /** True if each chip's digit 0 is on the left. On most modules it is on the right. */
    readonly reverse: boolean;
}
/** A chip that gives a board more pins, named `CHIP.NUMBER`. */
export type ChipPart = ShiftIn | ShiftOut | Multiplexer | Expander | SegmentDriver;
export declare const CHIP_TYPES: PartTypes<ChipPart>;
export {};
