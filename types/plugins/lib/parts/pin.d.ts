import { type Claims, type Part, type PinUse, v } from "cockpit";
/** A board's own pin, as a number or a name such as "A0"; or a chip's, such as "inputs.17". */
export type Pin = number | string;
/** The option that names a pin: 13, "13", "D13", "a0", "inputs.17" or "panel.GPB3". */
export declare const pin: v.GenericSchema<Pin>;
/** The option that names a fixed number of pins. `which` says what they are, for the error. */
export declare function pinList(count: number, which: string): v.GenericSchema<Pin[]>;
/**
 * For a device that takes either its name on a MobiFlight board as `pin`, or the `wired` options. Gives the name's use,
 * or undefined if it is wired. Throws if it has both, or lacks one of `wired`.
 */
export declare function namedPin(pin: Pin | undefined, wired: Readonly<Record<string, unknown>>): [PinUse] | undefined;
/** For a board that has no devices of its own: refuses a part that goes by a name, and says whether it did. */
export declare function refuseNamed({ pins }: Part, claims: Claims): boolean;
/**
 * The chip that a pin is on, in small letters, and its number there; "A3" is 3 and "B3" is 11.
 * Undefined for a board's own pin. The number is NaN if it is none.
 */
export declare function splitChipPin(pin: Pin): {
    chip: string;
    number: number;
} | undefined;
