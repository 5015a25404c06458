import { v } from "cockpit";
/** A toggle switch with a centre position. Its positions are 0, 1 for the centre, and 2. */
export declare const onOffOn: import("../../../runtime/api/device.js").DeviceKind<{
    invert: v.OptionalSchema<v.BooleanSchema<undefined>, false>;
    values: v.OptionalSchema<v.ArraySchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>, undefined>, undefined>;
    held: v.OptionalSchema<v.ArraySchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.IntegerAction<number, undefined>, v.MinValueAction<number, 0, "positions are counted from 0">]>, undefined>, readonly []>;
    legends: v.OptionalSchema<v.ArraySchema<v.StringSchema<undefined>, undefined>, undefined>;
    look: v.OptionalSchema<v.GenericSchema<"plain" | import("../../lib/devices/dashboard_hooks.js").Look>, undefined>;
    sync: v.OptionalSchema<v.GenericSchema<"off" | "panel" | "report">, undefined>;
    startsAt: v.OptionalSchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.IntegerAction<number, undefined>, v.MinValueAction<number, 0, "positions are counted from 0">]>, undefined>;
    pins: v.GenericSchema<import("cockpit/lib/parts").Pin[]>;
    dwell: v.OptionalSchema<v.GenericSchema<number>, 150>;
    debounce: v.OptionalSchema<v.GenericSchema<number>, undefined>;
}, import("./positions.js").Selector>;
/** A rotary switch with a pin for each position. One position may have "none". */
export declare const selector: import("../../../runtime/api/device.js").DeviceKind<{
    invert: v.OptionalSchema<v.BooleanSchema<undefined>, false>;
    values: v.OptionalSchema<v.ArraySchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>, undefined>, undefined>;
    held: v.OptionalSchema<v.ArraySchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.IntegerAction<number, undefined>, v.MinValueAction<number, 0, "positions are counted from 0">]>, undefined>, readonly []>;
    legends: v.OptionalSchema<v.ArraySchema<v.StringSchema<undefined>, undefined>, undefined>;
    look: v.OptionalSchema<v.GenericSchema<"plain" | import("../../lib/devices/dashboard_hooks.js").Look>, undefined>;
    sync: v.OptionalSchema<v.GenericSchema<"off" | "panel" | "report">, undefined>;
    startsAt: v.OptionalSchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.IntegerAction<number, undefined>, v.MinValueAction<number, 0, "positions are counted from 0">]>, undefined>;
    pins: v.SchemaWithPipe<readonly [v.ArraySchema<v.GenericSchema<import("cockpit/lib/parts").Pin>, "it takes a pin for each position, in square brackets">, v.MinLengthAction<import("cockpit/lib/parts").Pin[], 2, "it takes a pin for each position, so two or more">, v.CheckAction<import("cockpit/lib/parts").Pin[], "only one position can be \"none\"">]>;
    dwell: v.OptionalSchema<v.GenericSchema<number>, 150>;
    debounce: v.OptionalSchema<v.GenericSchema<number>, undefined>;
}, import("./positions.js").Selector>;
/** A rotary switch on one analog pin, with a resistor between each two positions, from ground to 5 V. */
export declare const analogSelector: import("../../../runtime/api/device.js").DeviceKind<{
    pin: v.GenericSchema<import("cockpit/lib/parts").Pin>;
    count: v.GenericSchema<number>;
    levels: v.OptionalSchema<v.ArraySchema<v.GenericSchema<number>, undefined>, undefined>;
    invert: v.OptionalSchema<v.BooleanSchema<undefined>, false>;
    values: v.OptionalSchema<v.ArraySchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>, undefined>, undefined>;
    held: v.OptionalSchema<v.ArraySchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.IntegerAction<number, undefined>, v.MinValueAction<number, 0, "positions are counted from 0">]>, undefined>, readonly []>;
    legends: v.OptionalSchema<v.ArraySchema<v.StringSchema<undefined>, undefined>, undefined>;
    look: v.OptionalSchema<v.GenericSchema<"plain" | import("../../lib/devices/dashboard_hooks.js").Look>, undefined>;
    sync: v.OptionalSchema<v.GenericSchema<"off" | "panel" | "report">, undefined>;
    startsAt: v.OptionalSchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.IntegerAction<number, undefined>, v.MinValueAction<number, 0, "positions are counted from 0">]>, undefined>;
}, import("./positions.js").Selector>;
