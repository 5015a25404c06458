import { type Value } from "cockpit";
import { type ButtonActions } from "./presses.js";
/** Buttons on one analog pin, as bindings get them. */
export interface AnalogButtons {
    /** What each button does, from the first. */
    sends(buttons: readonly (ButtonActions | undefined)[]): void;
    /** The button that is down, from 0, or -1 for none. */
    readonly pressed: Value<number>;
}
/** Buttons that each connect an analog pin to a tap on a chain of resistors. With none down it is at 5 V. */
export declare const analogButtons: import("../../../runtime/api/device.js").DeviceKind<{
    pin: import("valibot").GenericSchema<import("cockpit/lib/parts").Pin>;
    count: import("valibot").GenericSchema<number>;
    levels: import("valibot").OptionalSchema<import("valibot").ArraySchema<import("valibot").GenericSchema<number>, undefined>, undefined>;
    longPress: import("valibot").OptionalSchema<import("valibot").GenericSchema<number>, 800>;
    longReleaseAfter: import("valibot").OptionalSchema<import("valibot").GenericSchema<number>, undefined>;
    pressAtOnce: import("valibot").OptionalSchema<import("valibot").BooleanSchema<undefined>, false>;
    repeat: import("valibot").OptionalSchema<import("valibot").BooleanSchema<undefined>, false>;
    repeatEvery: import("valibot").OptionalSchema<import("valibot").GenericSchema<number>, 100>;
}, AnalogButtons>;
