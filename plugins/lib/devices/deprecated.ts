// Released names, which keep working.
import type { DeviceContext } from "cockpit";
import type { DashboardHooks } from "./dashboard_hooks.ts";
import { type SyncedControl, syncControl } from "./sync.ts";

/** @deprecated Use `syncControl`. */
export function follow<T>(
  context: DeviceContext,
  control: Omit<SyncedControl<T>, "onMove" | "onSync" | "onLost"> & { send(value: T, why: "move" | "sync"): void },
): () => boolean {
  const { mode, here, there, agree, describe, send } = control;
  const [onMove, onSync] = [(to: T) => send(to, "move"), (to: T) => send(to, "sync")];
  return syncControl(context, { mode, here, there, agree, describe, onMove, onSync });
}
/** @deprecated Use `DashboardHooks`. */
export type Workbench = DashboardHooks;
