import type { Action, Control, DeviceContext, Scalar, Source } from "cockpit";
/** What turning an encoder does: give `up` and `down`, or `sets`, or `turn`. */
export interface EncoderMode {
    /** Sent once for each detent. */
    readonly up?: Action | undefined;
    readonly down?: Action | undefined;
    /** Moved by `step` for each detent, from where the simulator has it. With no `range`, by its own steps if it has any. */
    readonly sets?: Control | undefined;
    /** Where the simulator has it, if `sets` does not say. */
    readonly state?: Source<Scalar> | undefined;
    /** These three replace the options of their names. */
    readonly step?: number | undefined;
    readonly range?: readonly [number, number] | undefined;
    readonly wrap?: boolean | undefined;
    /** Called with the detents, negative for down. */
    readonly turn?: ((detents: number) => unknown) | undefined;
}
/** Gives a function that multiplies detents by up to `most`, the faster they come. The first in each direction counts as one. */
export declare function accelerator(most: number): (detents: number) => number;
/** Whether a detent would set the simulator's own control to a guess, for want of a value to move it from. */
export declare function needsState({ sets, state, range }: EncoderMode): boolean;
export declare const askForState: ({ sets }: EncoderMode) => string;
/** Gives the function that carries out a mode. */
export declare function turner(context: DeviceContext, mode: EncoderMode): (detents: number) => void;
