import type { Action, Control, DeviceContext, Scalar, Source } from "cockpit";
import { type Stepping } from "./stepping.js";
/** What turning an encoder does: give `up` and `down`, or `sets`, or `turn`. */
export interface EncoderMode extends Stepping {
    /** Sent once for each detent. */
    readonly up?: Action | undefined;
    readonly down?: Action | undefined;
    /** Sent in their place while it is turned fast. */
    readonly fastUp?: Action | undefined;
    readonly fastDown?: Action | undefined;
    /** Moved by `step` for each detent, from where the simulator has it. With no `range`, by its own steps if it has any. */
    readonly sets?: Control | undefined;
    /** Where the simulator has it, if `sets` does not say. */
    readonly state?: Source<Scalar> | undefined;
    /** Called with the detents, negative for down. */
    readonly turn?: ((detents: number) => unknown) | undefined;
}
/** Gives a function that says how many milliseconds apart detents came. The first in each direction is infinitely slow. */
export declare function pacer(): (detents: number) => number;
/** Whether a detent would set the simulator's own control to a guess, for want of a value to move it from. */
export declare function needsState(mode: EncoderMode): boolean;
export declare const askForState: ({ sets }: EncoderMode) => string;
/** What was last sent to each control. An encoder's modes share it, so that one goes on from another before the echo. */
export type LastSent = Map<Control, {
    value: number;
    at: number;
}>;
/** Carries out a mode, for detents that came `gap` milliseconds apart. Some boards say themselves what is fast. */
export type Turner = (detents: number, gap: number, isFast?: boolean) => void;
export declare function turner(context: DeviceContext, mode: EncoderMode, acceleration: number, lastSent: LastSent): Turner;
