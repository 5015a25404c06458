import { v } from "cockpit";
/** A board's own pin, as a number or a name such as "A0"; or a chip's, such as "inputs.17". */
export type Pin = number | string;
/** The option that names a pin: 13, "13", "D13", "a0", "inputs.17" or "panel.GPB3". */
export declare const pin: v.GenericSchema<Pin>;
/** The option that names a fixed number of pins. `which` says what they are, for the error. */
export declare function pinList(count: number, which: string): v.GenericSchema<Pin[]>;
/**
 * The chip that a pin is on, in small letters, and its number there; "A3" is 3 and "B3" is 11.
 * Undefined for a board's own pin. The number is NaN if it is none.
 */
export declare function splitChipPin(pin: Pin): {
    chip: string;
    number: number;
} | undefined;
