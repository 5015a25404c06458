import { keepsSession, type PartsDiff } from "./reload/handover.js";
/** @deprecated Use `keepsSession`. */
export declare const handsOver: typeof keepsSession;
/** @deprecated Use `PartsDiff`. */
export type Rewiring = PartsDiff;
