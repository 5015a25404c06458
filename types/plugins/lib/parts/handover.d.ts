import { type Attached, type Board, type Part } from "cockpit";
/** How the wiring differs after a reload. */
export interface PartsDiff {
    readonly added: readonly Part[];
    readonly removed: readonly Part[];
    /** For each of the new cockpit's parts, the one that the board is to drive: the old one, if it is wired alike. */
    readonly driven: ReadonlyMap<Part, Part>;
}
/**
 * Lets a board's session outlast reloads. The board goes on driving the parts that it has, and each
 * is joined to the new cockpit's part that is wired alike. So nothing is sent for what has not changed.
 */
export declare class Handover {
    #private;
    constructor(attached: readonly Attached[]);
    /** As `Board.handOver`. `rewire` gives the function that makes a change of wiring, if the board can make it in flight. */
    to(next: Handover, rewire?: (change: PartsDiff) => (() => void) | undefined): (() => void) | undefined;
}
/** What a board gives beside `connect`, to stay connected through a reload that leaves its wiring as it is. */
export declare function keepsSession(attached: readonly Attached[], rewire?: (change: PartsDiff) => (() => void) | undefined): Pick<Board, "handOver"> & {
    readonly handover: Handover;
};
