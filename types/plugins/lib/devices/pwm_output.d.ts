import { type DeviceContext, v } from "cockpit";
import { type Dial } from "./dial.js";
import { type Feed } from "./feed.js";
import { type Gauge } from "./needle.js";
import type { Adjustment } from "./scale.js";
/** The options of an output that is one PWM pin. Its positions are in percent of the time that it is on. */
export declare const PWM_OPTIONS: {
    range: v.OptionalSchema<v.GenericSchema<readonly [number, number]>, undefined>;
    calibration: v.OptionalSchema<v.SchemaWithPipe<readonly [v.ArraySchema<v.StrictTupleSchema<[v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>, v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>], "each point is [value, position]: it takes two numbers in square brackets, such as [0, 1.5]. Decimals have a point, not a comma">, undefined>, v.MinLengthAction<[number, number][], 2, "it takes two points or more, such as [[0, 0], [50, 120], [100, 180]]">, v.CheckAction<[number, number][], "a value stands in it twice. Remove one">]>, undefined>;
    powerAbove: v.OptionalSchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>, 0>;
    pin: v.GenericSchema<import("cockpit/lib/parts").Pin>;
    activeLow: v.OptionalSchema<v.BooleanSchema<undefined>, false>;
};
/** What a kind adds to a PWM output: `position` in place of the scale's own or an `adjustment` to that, and members of the device. */
type Extend<More> = (source: Feed<number>, dial: Dial) => More & Positioning;
interface Positioning {
    position?(): number | undefined;
    adjustment?(): Adjustment;
}
/** Makes an output that is one PWM pin behind a scale. */
export declare function pwmOutput<More extends object = object>(options: v.InferOutput<v.ObjectSchema<typeof PWM_OPTIONS, undefined>>, context: DeviceContext, extend?: Extend<More>): Gauge & More;
export {};
