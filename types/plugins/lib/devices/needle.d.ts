import type { DashboardHooks } from "./dashboard_hooks.js";
import type { Dial } from "./dial.js";
import type { Feed } from "./feed.js";
/** What the dashboard needs of a gauge. `degrees` is its needle's whole travel. */
export declare function needle(source: Feed<number>, dial: Dial, { degrees, wrap, seconds, printsPositions }?: {
    degrees?: number | undefined;
    printsPositions?: boolean | undefined;
    seconds?: number | undefined;
    wrap?: boolean | undefined;
}): DashboardHooks;
