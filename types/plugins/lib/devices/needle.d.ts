import type { DashboardHooks, Shown } from "./dashboard_hooks.js";
import type { Dial } from "./dial.js";
import type { Feed, Output } from "./feed.js";
/** What the dashboard needs of a gauge. `degrees` is its needle's whole travel. */
export declare function needle(source: Feed<number>, dial: Dial, { degrees, wrap, seconds, printsPositions }?: {
    degrees?: number | undefined;
    printsPositions?: boolean | undefined;
    seconds?: number | undefined;
    wrap?: boolean | undefined;
}): DashboardHooks;
export type Gauge = Shown<Output<number>>;
/** A whole device that shows a number on a scale, but for `measured`. */
export declare function gauge(source: Feed<number>, dial: Dial, options?: Parameters<typeof needle>[2]): Gauge;
