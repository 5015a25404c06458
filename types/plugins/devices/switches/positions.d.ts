import { type Action, type Control, type DeviceContext, type ReadonlySignal, type Scalar, type Source, type Value, v } from "cockpit";
import { type Shown } from "cockpit/lib/devices";
import { type NotchActions } from "./notches.js";
/** What a switch of several positions does: give `positions`, or `sets`, or `up`, `down` and `state`. */
export interface SelectorActions extends NotchActions {
    /** An action for each position, from the first. */
    readonly positions?: readonly (Action | undefined)[] | undefined;
    /** Set to the position's number in `values`. */
    readonly sets?: Control | undefined;
    /** The simulator's number for where it has the switch, if `sets` does not say. */
    readonly state?: Source<Scalar> | undefined;
    /** The simulator's number for each position, in place of the option of that name. */
    readonly values?: readonly number[] | undefined;
}
/** A switch of several positions, as bindings get it. */
export interface Selector {
    sends(actions: SelectorActions): void;
    /** From 0. */
    readonly position: Value<number>;
}
export declare const POSITION_OPTIONS: {
    /** Counts the positions from the other end. */
    invert: v.OptionalSchema<v.BooleanSchema<undefined>, false>;
    /** The simulator's number for each position. */
    values: v.OptionalSchema<v.ArraySchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>, undefined>, undefined>;
    /** The positions that spring back, such as a starter. Their actions are held, and never synced. */
    held: v.OptionalSchema<v.ArraySchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.IntegerAction<number, undefined>, v.MinValueAction<number, 0, "positions are counted from 0">]>, undefined>, readonly []>;
    /** What is printed at each position. The dashboard and the log use these words. */
    legends: v.OptionalSchema<v.ArraySchema<v.StringSchema<undefined>, undefined>, undefined>;
    /** The lever that the dashboard draws. Left out, it goes by its binding or its name. */
    look: v.OptionalSchema<v.GenericSchema<"plain" | import("cockpit/lib/devices").Look>, undefined>;
    sync: v.OptionalSchema<v.GenericSchema<"off" | "panel" | "report">, undefined>;
    /** Where it stands at first on a virtual board. */
    startsAt: v.OptionalSchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.IntegerAction<number, undefined>, v.MinValueAction<number, 0, "positions are counted from 0">]>, undefined>;
};
export declare const POSITION_BINDING: {
    readonly rigWide: readonly ["sync"];
    readonly bindingKeys: {
        readonly positions: "commands";
        readonly sets: "control";
        readonly up: "command";
        readonly down: "command";
        readonly state: "value";
    };
    readonly bind: (handle: Selector, bound: SelectorActions) => void;
};
/** What the switch's pins say, whether there is one for each position or one analog pin. */
export interface Contacts {
    readonly count: number;
    /** True for a toggle switch, and false for a rotary one. */
    readonly lever?: boolean;
    /** As it is wired, before `invert`. */
    readonly position: ReadonlySignal<number | undefined>;
    /** Moves the virtual switch. */
    move(position: number): void;
}
/** A switch of several positions, however it is wired. */
export declare function positions(options: v.InferOutput<v.ObjectSchema<typeof POSITION_OPTIONS, undefined>>, context: DeviceContext, contacts: Contacts, startsAt?: number): Shown<Selector>;
