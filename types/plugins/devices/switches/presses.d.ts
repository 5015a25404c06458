import { type Action, type Control, type DeviceContext, v } from "cockpit";
/** What a button does. */
export interface ButtonActions {
    /** With `long` bound too, it is sent on letting go, and only after a short press, unless the option `pressAtOnce` is on. */
    readonly press?: Action | undefined;
    /** Follows every press, also when the board is lost with the button down. */
    readonly release?: Action | undefined;
    /** Sent in place of `release` when it is let go after a long press. */
    readonly longRelease?: Action | undefined;
    /** Sent when it has been down for `longPress`. */
    readonly long?: Action | undefined;
    /** Kept up for as long as it is down, as a starter is. */
    readonly hold?: Action | undefined;
    /** Set to 1 as it goes down, and to 0 as it comes up. */
    readonly sets?: Control | undefined;
}
/** The options of anything that is pressed. Times are in milliseconds. */
export declare const PRESS_OPTIONS: {
    longPress: v.OptionalSchema<v.GenericSchema<number>, 800>;
    /** How long it has to be down for `longRelease`, if not for `longPress`. */
    longReleaseAfter: v.OptionalSchema<v.GenericSchema<number>, undefined>;
    /** Sends `press` as it goes down, even with `long` bound. */
    pressAtOnce: v.OptionalSchema<v.BooleanSchema<undefined>, false>;
    /** Sends `long`, or else `press`, again and again, once it has been down for `longPress`. */
    repeat: v.OptionalSchema<v.BooleanSchema<undefined>, false>;
    repeatEvery: v.OptionalSchema<v.GenericSchema<number>, 100>;
};
export interface Presses {
    bind(actions: ButtonActions): void;
    down(): void;
    /** `lost` when its board has gone, so that nobody let go. It does nothing unless the button is down. */
    up(lost?: boolean): void;
}
/** Turns one button's going down and up into its actions. */
export declare function presses(context: DeviceContext, options: v.InferOutput<v.ObjectSchema<typeof PRESS_OPTIONS, undefined>> & {
    latching?: boolean;
}): Presses;
