import { runUntil } from "./waiting.js";
/** @deprecated Use `runUntil`. */
export declare const flyUntil: typeof runUntil;
