/** Writing rig files, for the tools that do. @module */
export { encodingOf, toText } from "./encoding.js";
export { FUNCTION_EXAMPLES } from "./expressions/functions.js";
export { RigFile } from "./file.js";
export { type Edit, readTable, saveOptions } from "./options.js";
export { type RigOutline, rigText } from "./outline.js";
export type { ParsedRig } from "./read.js";
export { createFile } from "./save.js";
export { dotted, optionText, toToml } from "./values.js";
