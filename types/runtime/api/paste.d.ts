import type { NameEntry } from "./sim.js";
/** The lines that bind a device to a name, to paste under it in a rig. */
export declare function pasteLines({ name, use, extra }: NameEntry): [string, ...string[]];
