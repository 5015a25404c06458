import { v } from "cockpit";
/** A needle on a hobby servo. */
export declare const servo: import("../../../runtime/api/device.js").DeviceKind<{
    range: v.OptionalSchema<v.GenericSchema<readonly [number, number]>, undefined>;
    calibration: v.OptionalSchema<v.SchemaWithPipe<readonly [v.ArraySchema<v.StrictTupleSchema<[v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>, v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>], "each point is [value, position]: it takes two numbers in square brackets, such as [0, 1.5]. Decimals have a point, not a comma">, undefined>, v.MinLengthAction<[number, number][], 2, "it takes two points or more, such as [[0, 0], [50, 120], [100, 180]]">, v.CheckAction<[number, number][], "a value stands in it twice. Remove one">]>, undefined>;
    powerAbove: v.OptionalSchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>, 0>;
    rest: v.OptionalSchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>, undefined>;
    pin: v.GenericSchema<import("cockpit/lib/parts").Pin>;
    minPulse: v.OptionalSchema<v.GenericSchema<number>, 544>;
    maxPulse: v.OptionalSchema<v.GenericSchema<number>, 2400>;
}, import("cockpit/lib/devices").Output<number>>;
