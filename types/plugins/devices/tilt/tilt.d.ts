import { type Control, type Range, type Scalar, type Source, type Value, v } from "cockpit";
declare const AXES: readonly ["pitch", "roll"];
type Axis = (typeof AXES)[number];
/** What a tilt does. */
export interface TiltActions {
    readonly pitch?: Control | undefined;
    readonly roll?: Control | undefined;
    /** The simulator's numbers for each one's two ends, if they are not the control's own, or -1 and 1. */
    readonly ranges?: Partial<Record<Axis, Range>> | undefined;
    /** Where it stands as this comes on is its new centre. */
    readonly centres?: Source<Scalar> | undefined;
}
/** A tilt, as bindings get it. Each angle is from -1 to 1, positive for pulling back and for right. */
export interface Tilt extends Record<Axis, Value<number>> {
    sends(actions: TiltActions): void;
}
/** Pitch and roll from a gyro and an accelerometer. */
export declare const tilt: import("../../../runtime/api/device.js").DeviceKind<{
    pins: v.OptionalSchema<v.GenericSchema<import("cockpit/lib/parts").Pin[]>, undefined>;
    address: v.OptionalSchema<v.PicklistSchema<[104, 105], "an MPU-6050 is at 0x68, or 0x69 with AD0 high">, 104>;
    /** The counts for a degree a second. */
    gyroScale: v.OptionalSchema<v.GenericSchema<number>, 65.5>;
    /** The sensor's axes that point forward and up. */
    mounting: v.OptionalSchema<v.SchemaWithPipe<readonly [v.StrictTupleSchema<[v.SchemaWithPipe<readonly [v.StringSchema<undefined>, v.TrimAction, v.ToLowerCaseAction, v.CheckAction<string, "each is one of \"x\", \"y\" and \"z\", with \"-\" in front for its other end">]>, v.SchemaWithPipe<readonly [v.StringSchema<undefined>, v.TrimAction, v.ToLowerCaseAction, v.CheckAction<string, "each is one of \"x\", \"y\" and \"z\", with \"-\" in front for its other end">]>], undefined>, v.CheckAction<[string, string], "forward and up are two different axes">]>, readonly ["x", "z"]>;
    /** Degrees of pitch and of roll for full travel. */
    limits: v.OptionalSchema<v.StrictTupleSchema<[v.SchemaWithPipe<readonly [v.GenericSchema<number>, v.CheckAction<number, "a limit is 1 to 89 degrees, or negative to turn it about">]>, v.SchemaWithPipe<readonly [v.GenericSchema<number>, v.CheckAction<number, "a limit is 1 to 89 degrees, or negative to turn it about">]>], "it takes degrees of pitch and of roll, such as [20, 45]">, readonly [20, 45]>;
    /** Degrees of pitch and of roll. Left out, it is where it rests as its board connects. */
    centre: v.OptionalSchema<v.StrictTupleSchema<[v.GenericSchema<number>, v.GenericSchema<number>], "it takes degrees of pitch and of roll, such as [0, 0]">, undefined>;
    deadZone: v.OptionalSchema<v.GenericSchema<number>, 0>;
    curve: v.OptionalSchema<v.GenericSchema<number>, 1>;
}, Tilt>;
export {};
