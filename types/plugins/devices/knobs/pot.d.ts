import { type Control, type Scalar, type Source, type Value, v } from "cockpit";
/** What a pot does. */
export interface PotActions {
    readonly sets: Control | ((value: number) => unknown);
    /** Where the simulator has it, if `sets` does not say. With neither, sync always sends it. */
    readonly state?: Source<Scalar> | undefined;
    /** This simulator's numbers for its two ends, in place of the option of that name. */
    readonly range?: readonly [number, number] | undefined;
}
/** A pot, as bindings get it. */
export interface Pot {
    sends(actions: PotActions): void;
    /** Within its range. */
    readonly position: Value<number>;
}
/** A potentiometer or a Hall sensor: a lever, an axis or a knob. */
export declare const pot: import("../../../runtime/api/device.js").DeviceKind<{
    range: v.OptionalSchema<v.GenericSchema<readonly [number, number]>, undefined>;
    travel: v.OptionalSchema<v.StrictTupleSchema<[v.GenericSchema<number>, v.GenericSchema<number>], "it takes two readings in square brackets, such as [120, 900]">, readonly [0, 1023]>;
    invert: v.OptionalSchema<v.BooleanSchema<undefined>, false>;
    centre: v.OptionalSchema<v.GenericSchema<number>, undefined>;
    deadZone: v.OptionalSchema<v.GenericSchema<number>, 0>;
    curve: v.OptionalSchema<v.GenericSchema<number>, 1>;
    calibration: v.OptionalSchema<v.GenericSchema<import("./pot_table.js").Table>, undefined>;
    notches: v.OptionalSchema<v.UnionSchema<[v.GenericSchema<number>, v.SchemaWithPipe<readonly [v.ArraySchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>, undefined>, v.MinLengthAction<number[], 2, undefined>]>], "it takes a number from 2 to 1000, or a list of values">, undefined>;
    hysteresis: v.OptionalSchema<v.GenericSchema<number>, 4>;
    pin: v.GenericSchema<import("cockpit/lib/parts").Pin>;
    /** Milliseconds. Unless it is 0, a lone stray reading is dropped too. */
    smoothing: v.OptionalSchema<v.GenericSchema<number>, 15>;
    /** The lever that the dashboard draws. Left out, it goes by its binding or its name. */
    look: v.OptionalSchema<v.GenericSchema<"plain" | import("cockpit/lib/devices").Look>, undefined>;
    sync: v.OptionalSchema<v.GenericSchema<"off" | "panel" | "report">, undefined>;
    /** Its value at first on a virtual board. */
    startsAt: v.OptionalSchema<v.NumberSchema<undefined>, undefined>;
}, Pot>;
