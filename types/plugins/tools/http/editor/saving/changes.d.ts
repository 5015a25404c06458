import type { Keys } from "../call.js";
/** ["devices", ID], ["boards", NAME], ["sim"], ["values"], ["variables"], ["rules", INDEX], or [] for the top of the rig. */
export type TablePath = readonly (string | number)[];
/** `before` is the table as the page read it from `table`, or null if the rig had none. If it differs now, nothing is saved. */
export type Change = {
    /** Changes a table, or adds it. A device's `when` is one key, whose value is a list of tables. */
    readonly type: "put";
    readonly path: TablePath;
    readonly before: Keys | null;
    readonly set: Keys;
    readonly unset?: readonly string[];
    /** For a new device or board: the one that it goes after in the file. */
    readonly after?: string;
} | {
    readonly type: "remove";
    readonly path: TablePath;
    readonly before: Keys | null;
}
/** Swaps a device of the rig's own with the one of its area that comes before or after it. */
 | {
    readonly type: "move";
    readonly path: TablePath;
    readonly by: 1 | -1;
};
/** A mistake that keeps changes from being saved. */
export interface Problem {
    /** As far as it is known, such as ["devices", "gear", "when", 0, "if"]. */
    readonly path: TablePath;
    /** Into that key's text, from 0. */
    readonly offset?: number;
    /** With no file name, line or keys before it. */
    readonly message: string;
}
