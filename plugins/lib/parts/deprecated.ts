// Released names, which keep working.
import { keepsSession, type PartsDiff } from "./reload/handover.ts";

/** @deprecated Use `keepsSession`. */
export const handsOver: typeof keepsSession = keepsSession;
/** @deprecated Use `PartsDiff`. */
export type Rewiring = PartsDiff;
