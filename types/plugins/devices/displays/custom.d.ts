import { type Scalar, v } from "cockpit";
import { type Output } from "cockpit/lib/devices";
/** A number or a text for a display that a MobiFlight board's own firmware drives. */
export declare const custom: import("../../../runtime/api/device.js").DeviceKind<{
    powerAbove: v.OptionalSchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>, 0>;
    /** The device's name on the board, a point, and the type of the message. */
    pin: v.GenericSchema<import("cockpit/lib/parts").Pin>;
    /** Sent in place of any value. */
    text: v.OptionalSchema<v.StringSchema<"it takes a text in quotes, such as \"---\"">, undefined>;
}, Output<Scalar>>;
