import { type Scalar, v } from "cockpit";
import { type Output } from "cockpit/lib/devices";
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
}, Output<Scalar>>;
