import type { BoardParts } from "./port.js";
import type { ToolHost } from "./tool.js";
/** @deprecated Use `BoardParts`. */
export type Wiring = BoardParts;
/** @deprecated Use `ToolHost`. */
export type Workshop = ToolHost;
