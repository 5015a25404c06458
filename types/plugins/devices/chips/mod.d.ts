/**
 * Chips that give a board more pins. Each is a device, and its name begins its pins' names: a chain
 * called `inputs` has `"inputs.0"`, `"inputs.1"` and so on.
 * @module
 */
import { v } from "cockpit";
import { type Pin } from "cockpit/lib/parts";
export type { Dimmable } from "./brightness.js";
/** A chain of 74HC165s, for contacts and encoders. */
export declare const hc165: import("../../../runtime/api/device.js").DeviceKind<{
    data: v.GenericSchema<Pin>;
    clock: v.GenericSchema<Pin>;
    load: v.GenericSchema<Pin>;
    chips: v.OptionalSchema<v.GenericSchema<number>, number>;
}, object>;
/** A chain of 74HC595s, for lamps. */
export declare const hc595: import("../../../runtime/api/device.js").DeviceKind<{
    data: v.GenericSchema<Pin>;
    clock: v.GenericSchema<Pin>;
    latch: v.GenericSchema<Pin>;
    enable: v.OptionalSchema<v.GenericSchema<Pin>, undefined>;
    chips: v.OptionalSchema<v.GenericSchema<number>, number>;
}, object>;
/** A CD74HC4067, for contacts and pots. */
export declare const cd4067: import("../../../runtime/api/device.js").DeviceKind<{
    signal: v.GenericSchema<Pin>;
    select: v.GenericSchema<Pin[]>;
}, object>;
/** An MCP23017, for contacts, encoders and lamps. */
export declare const mcp23017: import("../../../runtime/api/device.js").DeviceKind<{
    address: v.OptionalSchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.IntegerAction<number, undefined>, v.CheckAction<number, (issue: v.CheckIssue<number>) => string>]>, 32>;
    interrupt: v.OptionalSchema<v.GenericSchema<Pin>, undefined>;
}, object>;
/** A chain of MAX7219s, for digits and lamps. */
export declare const max7219: import("../../../runtime/api/device.js").DeviceKind<{
    data: v.OptionalSchema<v.GenericSchema<Pin>, undefined>;
    clock: v.OptionalSchema<v.GenericSchema<Pin>, undefined>;
    load: v.OptionalSchema<v.GenericSchema<Pin>, undefined>;
    /** In place of those three: its name on a MobiFlight board. */
    pin: v.OptionalSchema<v.GenericSchema<Pin>, undefined>;
    chips: v.OptionalSchema<v.GenericSchema<number>, number>;
    brightness: v.OptionalSchema<v.GenericSchema<number>, 8>;
    range: v.OptionalSchema<v.GenericSchema<import("cockpit").Range>, undefined>;
    /** For a module whose digit 0 is on the left. */
    reverse: v.OptionalSchema<v.BooleanSchema<undefined>, false>;
}, import("./brightness.js").Dimmable>;
/** A TM1637 module, for digits. */
export declare const tm1637: import("../../../runtime/api/device.js").DeviceKind<{
    clock: v.OptionalSchema<v.GenericSchema<Pin>, undefined>;
    data: v.OptionalSchema<v.GenericSchema<Pin>, undefined>;
    /** In place of those two: its name on a MobiFlight board. */
    pin: v.OptionalSchema<v.GenericSchema<Pin>, undefined>;
    digits: v.OptionalSchema<v.PicklistSchema<[4, 6], "a TM1637 module has 4 or 6 digits">, 4>;
    brightness: v.OptionalSchema<v.GenericSchema<number>, 3>;
    range: v.OptionalSchema<v.GenericSchema<import("cockpit").Range>, undefined>;
}, import("./brightness.js").Dimmable>;
/** A key matrix, for buttons, and with diodes for switches. */
export declare const matrix: import("../../../runtime/api/device.js").DeviceKind<{
    /** Each is pulled low in turn. */
    rows: v.SchemaWithPipe<readonly [v.ArraySchema<v.GenericSchema<Pin>, "it takes 1 to 9 pins in square brackets, such as [2, 3, 4]">, v.MinLengthAction<Pin[], 1, "it takes 1 to 9 pins in square brackets, such as [2, 3, 4]">, v.MaxLengthAction<Pin[], 9, "it takes 1 to 9 pins in square brackets, such as [2, 3, 4]">]>;
    columns: v.SchemaWithPipe<readonly [v.ArraySchema<v.GenericSchema<Pin>, "it takes 1 to 9 pins in square brackets, such as [2, 3, 4]">, v.MinLengthAction<Pin[], 1, "it takes 1 to 9 pins in square brackets, such as [2, 3, 4]">, v.MaxLengthAction<Pin[], 9, "it takes 1 to 9 pins in square brackets, such as [2, 3, 4]">]>;
    /** True if every key has a diode, with its band towards the row. */
    diodes: v.OptionalSchema<v.BooleanSchema<undefined>, false>;
}, object>;
