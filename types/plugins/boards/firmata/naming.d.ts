import { type Session, v } from "cockpit";
/** The name and version of the images that come with this Cockpit. */
export declare const CURRENT_FIRMWARE = "CockpitPanel 1.3";
/** A name that a board can store. */
export declare const boardName: v.SchemaWithPipe<readonly [v.StringSchema<undefined>, v.RegexAction<string, (issue: v.RegexIssue<string>) => string>]>;
/** Refuses a name that a board cannot store. */
export declare function checkBoardName(name: string | undefined): void;
export interface Identity {
    readonly firmware: string;
    /** Only with the panel firmware. It is empty when none is stored. */
    readonly name: string | undefined;
}
/** Asks what is on a port, and closes it again. Undefined if nothing there speaks Firmata. */
export declare function identify(session: Session, address: string): Promise<Identity | undefined>;
/** Stores a name on a board, if one is given, and gives what the board then says of itself. */
export declare function nameBoard(session: Session, address: string, name: string | undefined): Promise<Identity>;
/** `cockpit name`. */
export declare const nameTool: import("../../../runtime/api/plugin.js").Exported;
