import { v } from "cockpit";
/** A needle or a card on a stepper motor. */
export declare const stepper: import("../../../runtime/api/device.js").DeviceKind<{
    range: v.OptionalSchema<v.GenericSchema<readonly [number, number]>, undefined>;
    calibration: v.OptionalSchema<v.SchemaWithPipe<readonly [v.ArraySchema<v.StrictTupleSchema<[v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>, v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>], "each point is [value, position]: it takes two numbers in square brackets, such as [0, 1.5]. Decimals have a point, not a comma">, undefined>, v.MinLengthAction<[number, number][], 2, "it takes two points or more, such as [[0, 0], [50, 120], [100, 180]]">, v.CheckAction<[number, number][], "a value stands in it twice. Remove one">]>, undefined>;
    powerAbove: v.OptionalSchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>, 0>;
    rest: v.OptionalSchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>, undefined>;
    motor: v.OptionalSchema<v.GenericSchema<"28byj-48" | "step-dir" | "x27">, "x27">;
    pins: v.OptionalSchema<v.ArraySchema<v.GenericSchema<import("cockpit/lib/parts").Pin>, "it takes its pins in square brackets, such as [4, 5, 6, 7]">, undefined>;
    /** In place of `pins`: its name on a MobiFlight board. */
    pin: v.OptionalSchema<v.GenericSchema<import("cockpit/lib/parts").Pin>, undefined>;
    home: v.OptionalSchema<v.GenericSchema<"none" | "sensor" | "stop">, undefined>;
    /** A contact that closes to ground at zero. */
    sensor: v.OptionalSchema<v.GenericSchema<import("cockpit/lib/parts").Pin>, undefined>;
    stepsPerTurn: v.OptionalSchema<v.GenericSchema<number>, undefined>;
    /** Degrees of travel. */
    sweep: v.OptionalSchema<v.GenericSchema<number>, undefined>;
    /** For a card that turns without end. Its range is then one turn. */
    wrap: v.OptionalSchema<v.BooleanSchema<undefined>, false>;
    /** Degrees a second. */
    speed: v.OptionalSchema<v.GenericSchema<number>, undefined>;
    acceleration: v.OptionalSchema<v.GenericSchema<number>, undefined>;
    reverse: v.OptionalSchema<v.BooleanSchema<undefined>, false>;
}, import("cockpit/lib/devices").Output<number>>;
