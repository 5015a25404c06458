import { type Scalar, type Source, type Value, v } from "cockpit";
import { type LightOptions } from "cockpit/lib/devices";
export interface LampOptions extends LightOptions {
}
/** A lamp, as bindings get it. */
export interface Lamp {
    /** Lights it while the source is true or not zero, unless its options say otherwise. Unknown is dark. */
    shows(source: Source<Scalar>, options?: LampOptions): void;
    /** Whether its source calls for light, apart from blinking and the lamp test. */
    readonly lit: Value<boolean>;
}
/** An LED, or a bulb behind a driver. */
export declare const lamp: import("../../../runtime/api/device.js").DeviceKind<{
    powerAbove: v.OptionalSchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>, 0>;
    pin: v.GenericSchema<import("cockpit/lib/parts").Pin>;
    /** Lit only at this value. `true` is any but zero. */
    equals: v.OptionalSchema<v.UnionSchema<[v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>, v.StringSchema<undefined>, v.BooleanSchema<undefined>], "it takes a number, a text in quotes, true or false">, undefined>;
    /** Lit only from one of these values to the other. */
    range: v.OptionalSchema<v.GenericSchema<readonly [number, number]>, undefined>;
    /** Lit when it would be dark, and the other way about. Unknown is still dark. */
    invert: v.OptionalSchema<v.BooleanSchema<undefined>, false>;
    /** Flashes a second while it is lit. */
    blink: v.OptionalSchema<v.GenericSchema<number>, undefined>;
    /** For a lamp that a low pin lights. */
    activeLow: v.OptionalSchema<v.BooleanSchema<undefined>, false>;
    /** On the dashboard. Left out, it goes by the lamp's name. */
    colour: v.OptionalSchema<v.GenericSchema<"amber" | "blue" | "green" | "red" | "white">, undefined>;
}, Lamp>;
