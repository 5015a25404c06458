import type { Assembly, ToolHost } from "../api/tool.js";
import type { CockpitView } from "../api/view.js";
/** One profile on one simulator. */
export interface Candidate {
    readonly profile: string;
    /** As `--sim` takes it. */
    readonly sim: string;
    /** Undefined for any. */
    readonly aircraft: readonly string[] | undefined;
}
/** Assembles every profile on every simulator that it binds, and throws the first one's mistakes. */
export declare function candidatesOf({ choices }: CockpitView, { assemble, profiles }: Pick<ToolHost, "assemble" | "profiles">, visit?: (cockpit: Assembly) => void): Promise<Candidate[]>;
/** The first that names this aircraft, or else the first that takes any. */
export declare function bestFor(candidates: readonly Candidate[], sim: string, loaded: string): Candidate | undefined;
