import { type Scalar, v } from "cockpit";
import { type Light } from "cockpit/lib/devices";
/** A number or a short text on seven-segment digits. */
export declare const digits: import("../../../runtime/api/device.js").DeviceKind<{
    powerAbove: v.OptionalSchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>, 0>;
    /** Its leftmost digit. */
    pin: v.GenericSchema<import("cockpit/lib/parts").Pin>;
    width: v.GenericSchema<number>;
    decimals: v.OptionalSchema<v.GenericSchema<number>, 0>;
    /** The value is multiplied by this. */
    scale: v.OptionalSchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>, v.CheckAction<number, "every value would show as 0. To show it as it is, give 1">]>, 1>;
    /** Drops the further decimals in place of rounding, as a radio or a clock does. */
    truncate: v.OptionalSchema<v.BooleanSchema<undefined>, false>;
    /** Pads with zeros, as a transponder does. */
    zeros: v.OptionalSchema<v.BooleanSchema<undefined>, false>;
    /** Shows + before a number that is not negative. The sign takes a digit. */
    plus: v.OptionalSchema<v.BooleanSchema<undefined>, false>;
    /** The number at which it starts again from 0, such as 360 for a heading. */
    wrap: v.OptionalSchema<v.SchemaWithPipe<readonly [v.NumberSchema<"it takes the number at which it starts again, such as 360">, v.FiniteAction<number, undefined>, v.GtValueAction<number, 0, "it takes a number above 0, such as 360">]>, undefined>;
    /** A number that is too long loses its first digits, in place of showing as dashes. */
    dropLeading: v.OptionalSchema<v.BooleanSchema<undefined>, false>;
    /** Flashes a second. */
    blink: v.OptionalSchema<v.GenericSchema<number>, undefined>;
    /** Shown in place of any value. */
    text: v.OptionalSchema<v.StringSchema<"it takes a text in quotes, such as \"---\"">, undefined>;
}, Light<Scalar>>;
