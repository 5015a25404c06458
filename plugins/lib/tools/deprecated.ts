// Released names, which keep working.
import { runUntil } from "./waiting.ts";

/** @deprecated Use `runUntil`. */
export const flyUntil: typeof runUntil = runUntil;
