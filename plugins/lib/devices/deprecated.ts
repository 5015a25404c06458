// Released names, which keep working.
import type { DashboardHooks } from "./dashboard_hooks.ts";
import { syncControl } from "./sync.ts";

/** @deprecated Use `syncControl`. */
export const follow: typeof syncControl = syncControl;
/** @deprecated Use `DashboardHooks`. */
export type Workbench = DashboardHooks;
