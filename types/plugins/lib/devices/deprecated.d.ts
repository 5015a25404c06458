import type { DeviceContext } from "cockpit";
import type { DashboardHooks } from "./dashboard_hooks.js";
import { type SyncedControl } from "./sync.js";
/** @deprecated Use `syncControl`. */
export declare function follow<T>(context: DeviceContext, control: Omit<SyncedControl<T>, "onMove" | "onSync" | "onLost"> & {
    send(value: T, why: "move" | "sync"): void;
}): () => boolean;
/** @deprecated Use `DashboardHooks`. */
export type Workbench = DashboardHooks;
