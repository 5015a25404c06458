// Released names, which keep working.
import type { BoardParts } from "./port.ts";
import type { ToolHost } from "./tool.ts";

/** @deprecated Use `BoardParts`. */
export type Wiring = BoardParts;
/** @deprecated Use `ToolHost`. */
export type Workshop = ToolHost;
