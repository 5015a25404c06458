import { type ToolHost } from "cockpit";
import type { Project } from "./project.js";
/** Its counts are of active rows. */
export interface ImportReport {
    readonly rows: number;
    readonly imported: number;
    readonly skipped: readonly {
        readonly row: string;
        readonly reason: string;
    }[];
    readonly inactive: number;
    readonly warnings: readonly string[];
}
export interface ImportOptions {
    readonly ownFirmware?: boolean;
    /** As `--sim` takes it. Left out, it is the simulator that most rows are for. */
    readonly sim?: string | undefined;
}
export declare function importProject(project: Project, host: ToolHost, { ownFirmware, sim }?: ImportOptions): Promise<{
    text: string;
    report: ImportReport;
}>;
