import type { DashboardHooks } from "./dashboard_hooks.js";
import { syncControl } from "./sync.js";
/** @deprecated Use `syncControl`. */
export declare const follow: typeof syncControl;
/** @deprecated Use `DashboardHooks`. */
export type Workbench = DashboardHooks;
