import type { ToolHost } from "cockpit";
/** How this user starts the program, for advice that can be pasted. */
export declare const COCKPIT: string;
/** Whether the flags or a rig name a cockpit. */
export declare const hasCockpit: ({ rig, flags }: Pick<ToolHost, "rig" | "flags">) => boolean;
