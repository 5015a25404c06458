import { type Action, type Control, type Scalar, type Source, type Value, v } from "cockpit";
import { type NotchActions } from "./notches.js";
/** What a switch does: give `on` and `off`, or `toggle`, or `sets`, or `up`, `down` and `state`. */
export interface ToggleActions extends NotchActions {
    readonly on?: Action | undefined;
    readonly off?: Action | undefined;
    /** For a simulator that can only flip the switch. It is sent only when the two disagree. */
    readonly toggle?: Action | undefined;
    /** Set to one of the switch's two `values`. */
    readonly sets?: Control | undefined;
    /** Where the simulator has the switch, if `sets` does not say. With neither there is no sync. */
    readonly state?: Source<Scalar> | undefined;
}
/** A two-position switch, as bindings get it. */
export interface Toggle {
    sends(actions: ToggleActions): void;
    readonly on: Value<boolean>;
}
/** A switch or lever that stays where it is put. */
export declare const toggle: import("../../../runtime/api/device.js").DeviceKind<{
    pin: v.GenericSchema<import("../../lib/parts/pin.js").Pin>;
    invert: v.OptionalSchema<v.BooleanSchema<undefined>, false>;
    debounce: v.OptionalSchema<v.GenericSchema<number>, undefined>;
    /** The simulator's numbers for off and on. */
    values: v.OptionalSchema<v.GenericSchema<readonly [number, number]>, readonly [0, 1]>;
    /** What is printed at off and at on. The dashboard and the log use these words. */
    legends: v.OptionalSchema<v.SchemaWithPipe<readonly [v.ArraySchema<v.StringSchema<"it takes two texts, for off and for on, such as [\"UP\", \"DOWN\"]">, "it takes two texts, for off and for on, such as [\"UP\", \"DOWN\"]">, v.LengthAction<string[], 2, "it takes two texts, for off and for on, such as [\"UP\", \"DOWN\"]">]>, undefined>;
    /** The lever that the dashboard draws. Left out, it goes by its binding or its name. */
    look: v.OptionalSchema<v.GenericSchema<"plain" | import("cockpit/lib/devices").Look>, undefined>;
    sync: v.OptionalSchema<v.GenericSchema<"off" | "panel" | "report">, undefined>;
    /** Where it stands at first on a virtual board. */
    startsOn: v.OptionalSchema<v.BooleanSchema<undefined>, false>;
}, Toggle>;
