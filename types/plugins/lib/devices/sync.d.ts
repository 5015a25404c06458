import { type DeviceContext, type ReadonlySignal, v } from "cockpit";
import { type Target } from "./gear.js";
declare const MODES: readonly ["panel", "report", "off"];
type Mode = (typeof MODES)[number];
/** The option `sync`: what to do when a control and the simulator first meet, and differ. */
export declare const SYNC_OPTION: v.OptionalSchema<v.GenericSchema<"off" | "panel" | "report">, undefined>;
/** A gear lever that was left up must not raise the gear on the ground, so it reports unless told otherwise. */
export declare function syncMode(given: Mode | undefined, id: string, boundTo?: readonly Target[]): Mode;
interface Following<T> {
    /** A function, if it depends on what the control is bound to. */
    readonly mode: Mode | (() => Mode);
    /** Where the control stands. Undefined while its board is away. */
    readonly here: ReadonlySignal<T | undefined>;
    /** Where the simulator has it, in the same terms. Undefined while that is unknown. */
    there(): T | undefined;
    agree(here: T, there: T): boolean;
    describe(value: T): string;
    /** Sends where it stands: because it was moved, or to bring the simulator in step. */
    send(value: T, why: "move" | "sync"): void;
}
/**
 * Sends a control's moves. Each time that it and the simulator meet, as the aircraft loads or the board
 * connects, it syncs them once; it does not fight later changes in the simulator. Gives whether they differ.
 */
export declare function syncControl<T>(context: DeviceContext, { mode, here, there, agree, describe, send }: Following<T>): () => boolean;
export {};
