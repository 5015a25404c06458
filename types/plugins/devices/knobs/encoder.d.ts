import { type Action, type Scalar, type Source, type Value, v } from "cockpit";
import { type EncoderMode } from "./turning.js";
/** An encoder, as bindings get it. */
export interface Encoder {
    /**
     * With several modes, its push button chooses among them. `press` is sent when that is pushed, and
     * `shift` is another control that picks the second mode while it is on, or of three or more, the one at its position.
     */
    sends(modes: EncoderMode | readonly EncoderMode[], more?: {
        press?: Action | undefined;
        shift?: Source<Scalar> | undefined;
    }): void;
    /** The mode that it is in, from 0. Unknown while its `shift` is. */
    readonly mode: Value<number>;
}
/** A rotary encoder, with or without a push button. */
export declare const encoder: import("../../../runtime/api/device.js").DeviceKind<{
    pins: v.OptionalSchema<v.GenericSchema<import("cockpit/lib/parts").Pin[]>, undefined>;
    /** In place of `pins`: its name on a MobiFlight board. */
    pin: v.OptionalSchema<v.GenericSchema<import("cockpit/lib/parts").Pin>, undefined>;
    stepsPerDetent: v.OptionalSchema<v.PicklistSchema<[1, 2, 4], "an encoder has 1, 2 or 4 steps to a detent">, 4>;
    invert: v.OptionalSchema<v.BooleanSchema<undefined>, false>;
    /** How the dashboard draws it. Left out, that goes by what it is bound to. */
    look: v.OptionalSchema<v.GenericSchema<"plain" | "trim-wheel">, undefined>;
    /** The most that a fast turn multiplies each detent by. */
    acceleration: v.OptionalSchema<v.GenericSchema<number>, 1>;
    button: v.OptionalSchema<v.GenericSchema<import("cockpit/lib/parts").Pin>, undefined>;
    debounce: v.OptionalSchema<v.GenericSchema<number>, undefined>;
    /** Whether each push goes on to the next mode, or the second is on while it is held in. */
    buttonMode: v.OptionalSchema<v.GenericSchema<"cycle" | "shift">, "cycle">;
    /** For `sets`: how far a detent moves it, or a list with a step for each mode. */
    step: v.OptionalSchema<v.SchemaWithPipe<readonly [v.UnionSchema<[v.NumberSchema<undefined>, v.ArraySchema<v.NumberSchema<undefined>, undefined>], "it takes a number, or a list of them in square brackets">, v.CheckAction<number | number[], "the knob would move nothing. Give how far a detent moves it, such as 1 or [1, 10]">]>, undefined>;
    range: v.OptionalSchema<v.UnionSchema<[v.GenericSchema<readonly [number, number]>, v.SchemaWithPipe<readonly [v.ArraySchema<v.UnionSchema<[v.GenericSchema<readonly [number, number]>, v.SchemaWithPipe<readonly [v.ArraySchema<v.NumberSchema<undefined>, undefined>, v.MaxLengthAction<number[], 0, "it takes two numbers in square brackets, such as [0, 1.5], or a list of those with [] for none. Decimals have a point, not a comma">]>], undefined>, undefined>, v.MinLengthAction<(number[] | readonly [number, number])[], 1, "it takes two numbers in square brackets, such as [0, 1.5], or a list of those with [] for none. Decimals have a point, not a comma">]>], "it takes two numbers in square brackets, such as [0, 1.5], or a list of those with [] for none. Decimals have a point, not a comma">, undefined>;
    wrap: v.OptionalSchema<v.GenericSchema<boolean | boolean[]>, false>;
    /** The last digits start again from 0 at this number, with no carry: 1 for the kHz of 118.975, or 80 for a transponder's third digit. */
    wrapAt: v.OptionalSchema<v.GenericSchema<number | number[]>, undefined>;
    /** A number between two steps goes first to the next whole step. */
    snap: v.OptionalSchema<v.GenericSchema<boolean | boolean[]>, false>;
}, Encoder>;
