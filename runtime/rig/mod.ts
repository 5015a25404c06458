/** Writing rig files, for the tools that do. @module */
export { type Edit, readTable, saveOptions } from "./options.ts";
export { type RigOutline, rigText } from "./outline.ts";
export type { ParsedRig } from "./read.ts";
export { createFile } from "./save.ts";
export { toToml } from "./values.ts";

// For the built-in plugins alone.

/** @internal */
export { encodingOf, toText } from "./encoding.ts";
/** @internal */
export { FUNCTION_EXAMPLES } from "./expressions/functions.ts";
/** @internal */
export { RigFile } from "./file.ts";
/** @internal */
export { DEEPEST_EXPRESSION, LONGEST_CHAIN, LONGEST_EXPRESSION, MOST_WHENS } from "./limits.ts";
/** @internal */
export { dotted, isTable, optionText } from "./values.ts";
