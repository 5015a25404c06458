import type { NameEntry, Scalar } from "cockpit";
export interface Change {
    readonly entry: NameEntry;
    readonly from: Scalar;
    /** The same as `from` for a button, which has gone there and back. */
    readonly to: Scalar;
}
export declare class Noticer {
    #private;
    /** While true, whatever changes is taken to move by itself. */
    learning: boolean;
    get count(): number;
    note(entry: NameEntry, value: Scalar, now: number): void;
    /** The changes that are over, the likeliest first. Those of one click come together. */
    settled(now: number): Change[];
}
