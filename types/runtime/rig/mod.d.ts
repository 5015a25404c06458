/** Writing rig files, for the tools that do. @module */
export { encodingOf, toText } from "./encoding.js";
export { type RigOutline, rigText } from "./outline.js";
export { createFile, type Edit, readTable, saveOptions } from "./save.js";
export { dotted, optionText, toToml } from "./values.js";
