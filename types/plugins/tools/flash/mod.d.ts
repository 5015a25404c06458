/** `cockpit flash`. @module */
import { type Session } from "cockpit";
import type { FlashRequest } from "./flash_board.js";
/** Flashes a board of a kind that `--kind` takes, names it, and says what it then has. */
export declare function flashBoard(session: Session, { kind, ...request }: Omit<FlashRequest, "target"> & {
    readonly kind: string;
}): Promise<string>;
declare const _default: import("../../../runtime/api/plugin.js").Exported;
export default _default;
