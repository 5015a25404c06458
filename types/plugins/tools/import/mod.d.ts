/** `cockpit import`. @module */
import { type ToolHost } from "cockpit";
import type { ImportOptions, ImportReport } from "./import.js";
import type { SourceFile } from "./read/mod.js";
/** The text of a rig for MobiFlight's files, and what came across. It reads no file but those given. */
export declare function importMobiFlight(files: readonly SourceFile[], host: ToolHost, options?: ImportOptions): Promise<{
    text: string;
    report: ImportReport;
}>;
declare const _default: import("../../../runtime/api/plugin.js").Exported;
export default _default;
