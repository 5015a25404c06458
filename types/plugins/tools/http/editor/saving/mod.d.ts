import { type Keys } from "../call.js";
import type { Change, Problem, TablePath } from "./changes.js";
import type { Saving } from "./host.js";
import { type Table } from "./tables.js";
import { type Version } from "./versions.js";
export type { Change, Problem, Saving, TablePath };
export declare const SAVING_CALLS: {
    table: import("../call.js").Call<{
        path: TablePath;
    }, {
        keys: Keys | null;
    }, never>;
    check: import("../call.js").Call<{
        changes: readonly Change[];
    }, {
        problems: Problem[];
        warnings: Problem[];
    }, never>;
    save: import("../call.js").Call<{
        changes: readonly Change[];
        label: string;
    }, {
        problems: Problem[];
    }, never>;
    history: import("../call.js").Call<{}, {
        undo: string | null;
        redo: string | null;
        versions: Version[];
    }, never>;
    undo: import("../call.js").Call<{}, {
        label: string;
    }, never>;
    redo: import("../call.js").Call<{}, {
        label: string;
    }, never>;
    restore: import("../call.js").Call<{
        id: string;
    }, {
        label: string;
    }, never>;
};
/** Checks a first rig, saves it where there is none, and goes over to it. That can be undone. */
export declare function createRig(editor: Saving, text: string, label: string): Promise<void>;
/** Notes a device's table as its calibration begins. The result saves what was found, unless those keys have changed. */
export declare function beginCalibration(host: Saving, id: string): (found: Table) => Promise<void>;
