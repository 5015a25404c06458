/** Writing rig files, for the tools that do. @module */
export { encodingOf, toText } from "./encoding.ts";
export { FUNCTION_EXAMPLES } from "./expressions/functions.ts";
export { RigFile } from "./file.ts";
export { DEEPEST_EXPRESSION, LONGEST_CHAIN, LONGEST_EXPRESSION, MOST_WHENS } from "./limits.ts";
export { type Edit, readTable, saveOptions } from "./options.ts";
export { type RigOutline, rigText } from "./outline.ts";
export type { ParsedRig } from "./read.ts";
export { createFile } from "./save.ts";
export { dotted, optionText, toToml } from "./values.ts";
