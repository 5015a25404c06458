import { type Attached, type Board, type Part } from "cockpit";
/** How the wiring differs after a reload. */
export interface PartsDiff {
    readonly added: readonly Part[];
    readonly removed: readonly Part[];
    /** For each of the new cockpit's parts, the one that the board is to drive: the old one, if it is wired alike. */
    readonly driven: ReadonlyMap<Part, Part>;
}
/** Gives the function that changes a connected board's wiring, or undefined if the board has to connect afresh. */
type Rewire = (change: PartsDiff) => (() => void) | undefined;
/**
 * Lets a board's session outlast reloads. The board goes on driving the parts that it has, and each
 * is joined to the new cockpit's part that is wired alike. So nothing is sent for what has not changed.
 */
export declare class Handover {
    #private;
    constructor(attached: readonly Attached[]);
    /** As `Board.handOver`: joins the inputs now, and gives the function that switches the outputs over. */
    to(next: Handover, rewire?: Rewire): (() => void) | undefined;
}
/** What a board gives beside `connect`, to stay connected through a reload that leaves its wiring as it is. */
export declare function keepsSession(attached: readonly Attached[], rewire?: Rewire): Pick<Board, "handOver"> & {
    readonly handover: Handover;
};
export {};
