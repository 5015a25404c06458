/** Lets the searches for boards with different firmware share the serial ports. @module */
import type { BoardContext, FoundPort, Session } from "cockpit";
/** Which ports are being asked or used, and what firmware has answered on each. */
export declare class PortSearch {
    #private;
    /** Runs `ask` once no other search has the port. */
    inTurn<T>(address: string, ask: () => Promise<T>): Promise<T>;
    /** False if a board is using the port, or another firmware has answered on it since it was plugged in. */
    mayOpen({ address, plugging }: FoundPort, firmware: string): boolean;
    answered({ address, plugging }: FoundPort, firmware: string): void;
    /** Keeps the port for a board until its session ends. */
    use(address: string, { signal }: Session): void;
}
/** The cockpit's one search, which outlasts a reload. */
export declare function sharedSearch(shared: BoardContext<Record<string, never>>["shared"]): PortSearch;
