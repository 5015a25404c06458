/** Writing rig files, for the tools that do. @module */
export { type RigOutline, rigText } from "./outline.js";
export { createFile, type Edit, readTable, saveOptions } from "./save.js";
export { toToml } from "./values.js";
