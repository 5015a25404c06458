/** A moving-coil instrument behind a resistor. Its own inertia smooths the PWM. */
export declare const meter: import("../../../runtime/api/device.js").DeviceKind<{
    range: import("valibot").OptionalSchema<import("valibot").GenericSchema<readonly [number, number]>, undefined>;
    calibration: import("valibot").OptionalSchema<import("valibot").SchemaWithPipe<readonly [import("valibot").ArraySchema<import("valibot").StrictTupleSchema<[import("valibot").SchemaWithPipe<readonly [import("valibot").NumberSchema<undefined>, import("valibot").FiniteAction<number, undefined>]>, import("valibot").SchemaWithPipe<readonly [import("valibot").NumberSchema<undefined>, import("valibot").FiniteAction<number, undefined>]>], "each point is [value, position]: it takes two numbers in square brackets, such as [0, 1.5]. Decimals have a point, not a comma">, undefined>, import("valibot").MinLengthAction<[number, number][], 2, "it takes two points or more, such as [[0, 0], [50, 120], [100, 180]]">, import("valibot").CheckAction<[number, number][], "a value stands in it twice. Remove one">]>, undefined>;
    powerAbove: import("valibot").OptionalSchema<import("valibot").SchemaWithPipe<readonly [import("valibot").NumberSchema<undefined>, import("valibot").FiniteAction<number, undefined>]>, 0>;
    pin: import("valibot").GenericSchema<import("../../lib/parts/pin.js").Pin>;
    activeLow: import("valibot").OptionalSchema<import("valibot").BooleanSchema<undefined>, false>;
    rest: import("valibot").OptionalSchema<import("valibot").SchemaWithPipe<readonly [import("valibot").NumberSchema<undefined>, import("valibot").FiniteAction<number, undefined>]>, undefined>;
}, import("cockpit/lib/devices").Output<number>>;
