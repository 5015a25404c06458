import { v } from "cockpit";
/** A percent RPM gauge whose synchronous motor turns with a three-phase supply. */
export declare const tachometer: import("../../../runtime/api/device.js").DeviceKind<{
    powerAbove: v.OptionalSchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>, 0>;
    pins: v.OptionalSchema<v.GenericSchema<import("cockpit/lib/parts").Pin[]>, readonly [11, 10, 9]>;
    /** Goes to the L298N's ENA and ENB, and is high only while the gauge turns. */
    enable: v.OptionalSchema<v.GenericSchema<import("cockpit/lib/parts").Pin>, undefined>;
    hzPerPercent: v.OptionalSchema<v.GenericSchema<number>, 0.7>;
    maxPercent: v.OptionalSchema<v.GenericSchema<number>, 110>;
    /** Percent of the frequency to add, for a gauge that reads low. */
    trim: v.OptionalSchema<v.GenericSchema<number>, 0>;
    direction: v.OptionalSchema<v.GenericSchema<"forward" | "reverse">, "forward">;
    /** Percent of the supply, with the needle at 100. */
    amplitude: v.OptionalSchema<v.GenericSchema<number>, 100>;
    /** Percent of that at rest, from which it grows with the speed. */
    startAmplitude: v.OptionalSchema<v.GenericSchema<number>, 30>;
    /** Percent of the dial a second; 0 for no limit. */
    slew: v.OptionalSchema<v.GenericSchema<number>, 40>;
    /** Points of [value, percent]. */
    calibration: v.OptionalSchema<v.SchemaWithPipe<readonly [v.ArraySchema<v.StrictTupleSchema<[v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>, v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>], "each point is [value, position]: it takes two numbers in square brackets, such as [0, 1.5]. Decimals have a point, not a comma">, undefined>, v.MinLengthAction<[number, number][], 2, "it takes two points or more, such as [[0, 0], [50, 120], [100, 180]]">, v.CheckAction<[number, number][], "a value stands in it twice. Remove one">]>, undefined>;
}, import("cockpit/lib/devices").Output<number>>;
