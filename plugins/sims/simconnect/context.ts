import type { SimSession } from "cockpit";
import type { SimConnectConnection } from "node-simconnect";
import type { Tracker } from "./tracker.ts";

/** What the parts of one connection share. */
export interface Context {
  readonly connection: SimConnectConnection;
  readonly session: Pick<SimSession<unknown>, "log" | "refused" | "accepted" | "signal">;
  readonly tracker: Tracker;
  /** As in `Opened`. */
  readonly isMsfs: boolean;
}
