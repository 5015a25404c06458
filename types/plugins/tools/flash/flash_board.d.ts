import { type Session } from "cockpit";
import { type OnProgress } from "./pages.js";
import type { Target } from "./targets.js";
export interface FlashRequest {
    readonly target: Target;
    readonly address: string;
    /** To store on the board. */
    readonly name: string | undefined;
    /** Called before the board is touched. It throws to leave the board as it is. */
    confirm(): Promise<void>;
    readonly onProgress: OnProgress;
}
/** Flashes a board and names it, and says what it then has. It needs no terminal. */
export declare function flashBoard(session: Session, request: FlashRequest): Promise<string>;
