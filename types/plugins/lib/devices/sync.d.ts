import { type DeviceContext, type ReadonlySignal, v } from "cockpit";
import { type Target } from "./gear.js";
declare const MODES: readonly ["panel", "report", "off"];
type Mode = (typeof MODES)[number];
/** The option `sync`: what to do when a control and the simulator are found to differ as they connect. */
export declare const SYNC_OPTION: v.OptionalSchema<v.GenericSchema<"off" | "panel" | "report">, undefined>;
/** A gear lever that was left up must not raise the gear on the ground, so it reports unless told otherwise. */
export declare function syncMode(given: Mode | undefined, id: string, boundTo?: readonly Target[]): Mode;
export interface SyncedControl<T> {
    /** A function, if it depends on what the control is bound to. */
    readonly mode: Mode | (() => Mode);
    /** The position on the panel. Undefined while its board is away. */
    readonly here: ReadonlySignal<T | undefined>;
    /** The position in the simulator, in the same terms. Undefined while that is unknown. */
    there(): T | undefined;
    agree(here: T, there: T): boolean;
    describe(value: T): string;
    /** The user has moved it, so send the new position. Its first position, as the board connects, is no move. */
    onMove(position: T): void;
    /** It has not moved, and the simulator is to be set to match it. */
    onSync(position: T): void;
    /** Its board has gone. */
    onLost?(): void;
}
/** Tells a control when to send: at each move, and to sync. Gives a function that says whether the two sides differ. */
export declare function syncControl<T>(context: DeviceContext, { mode, here, there, agree, describe, onMove, onSync, onLost }: SyncedControl<T>): () => boolean;
export {};
