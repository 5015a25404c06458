import { type Scalar, v } from "cockpit";
import { type Light } from "cockpit/lib/devices";
/** A character display, as bindings get it. It shows a text, whose lines are its rows, or a list of rows. */
export type CharacterDisplay = Light<Scalar | readonly string[]>;
/** An HD44780 display with a PCF8574 backpack. */
export declare const lcd: import("../../../runtime/api/device.js").DeviceKind<{
    powerAbove: v.OptionalSchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>, 0>;
    address: v.OptionalSchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.IntegerAction<number, undefined>, v.CheckAction<number, (issue: v.CheckIssue<number>) => string>]>, 39>;
    /** In place of `address`: its name on a MobiFlight board. */
    pin: v.OptionalSchema<v.GenericSchema<import("cockpit/lib/parts").Pin>, undefined>;
    columns: v.OptionalSchema<v.GenericSchema<number>, 16>;
    rows: v.OptionalSchema<v.GenericSchema<number>, 2>;
    /** For a rig's binding: the rows, with a field such as {5.1} for each value. */
    format: v.OptionalSchema<v.ArraySchema<v.StringSchema<undefined>, "it takes a text for each row, in square brackets, such as [\"ALT {5}\"]">, undefined>;
    /** Its fields drop the further decimals in place of rounding, as a radio or a clock does. */
    truncate: v.OptionalSchema<v.BooleanSchema<undefined>, false>;
    /** Shown in place of any value: one text, or one for each row. */
    text: v.OptionalSchema<v.UnionSchema<[v.StringSchema<undefined>, v.ArraySchema<v.StringSchema<undefined>, undefined>], "it takes a text in quotes, or one for each row in square brackets">, undefined>;
}, CharacterDisplay>;
