import { type Value, v } from "cockpit";
import { type ButtonActions } from "./presses.js";
/** A button, as bindings get it. */
export interface Button {
    sends(actions: ButtonActions): void;
    readonly pressed: Value<boolean>;
}
/** A push button. One that is already down when its board connects does nothing. */
export declare const button: import("../../../runtime/api/device.js").DeviceKind<{
    longPress: v.OptionalSchema<v.GenericSchema<number>, 800>;
    longReleaseAfter: v.OptionalSchema<v.GenericSchema<number>, undefined>;
    pressAtOnce: v.OptionalSchema<v.BooleanSchema<undefined>, false>;
    repeat: v.OptionalSchema<v.BooleanSchema<undefined>, false>;
    repeatEvery: v.OptionalSchema<v.GenericSchema<number>, 100>;
    pin: v.GenericSchema<import("../../lib/parts/pin.js").Pin>;
    invert: v.OptionalSchema<v.BooleanSchema<undefined>, false>;
    debounce: v.OptionalSchema<v.GenericSchema<number>, undefined>;
    /** For a button that stays in: each push, in or out, is then a press and a release. */
    latching: v.OptionalSchema<v.BooleanSchema<undefined>, false>;
}, Button>;
