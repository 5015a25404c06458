import type { ToolContext } from "cockpit";
/** What saving needs of the running cockpit, for the editor and for a calibration alike. */
export type Saving = Pick<ToolContext<Record<never, never>>, "rig" | "flags" | "cockpit" | "plugins" | "profiles" | "runningRig" | "tryRig" | "log">;
