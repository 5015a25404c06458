import type { BoardView, ToolHost } from "cockpit";
/** True for a simulator that cannot be on this machine, unless under Proton. */
export declare const isOnAnotherPc: (sim: string) => boolean;
/** The simulators that answer on this machine or announce themselves, each with what it says of itself. */
export declare function findSims({ plugins, assemble, signal }: Pick<ToolHost, "plugins" | "assemble"> & {
    readonly signal: AbortSignal;
}, { except, onFound }?: {
    except?: string | undefined;
    onFound?(name: string): void;
}): Promise<Map<string, string>>;
/** A pin for the example in a new rig. */
export declare const freePinOn: (board: Pick<BoardView, "claims"> | undefined) => number | undefined;
/** A name for a rig's board, from the name that its maker or MobiFlight gave it. */
export declare const boardIdFor: (title: string) => string;
