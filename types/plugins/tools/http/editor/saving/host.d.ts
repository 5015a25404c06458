import { RigFile } from "cockpit/rig";
import type { Editor } from "../call.js";
/** What saving needs of the running cockpit. */
export type Saving = Pick<Editor, "rig" | "flags" | "cockpit" | "plugins" | "profiles" | "runningRig" | "tryRig" | "log">;
/** A first rig, for a cockpit that runs without one. It names the virtual boards, which would otherwise turn real. */
export declare function firstRig({ cockpit, flags, rig }: Saving): RigFile;
