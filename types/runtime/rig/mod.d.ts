/** Writing rig files, for the tools that do. @module */
export { type Edit, readTable, saveOptions } from "./options.js";
export { type RigOutline, rigText } from "./outline.js";
export type { ParsedRig } from "./read.js";
export { createFile } from "./save.js";
export { toToml } from "./values.js";
