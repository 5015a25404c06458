import type { SimView } from "cockpit";
import { type Change } from "./noticer.js";
export declare const USUAL_LEARN_SECONDS = 5;
export interface Noticing {
    /** For which it learns what moves by itself. */
    readonly seconds?: number;
    readonly signal: AbortSignal;
    onLearning(): void;
    /** With the count of names that are watched. */
    onReady(count: number): void;
    onChanges(changes: readonly Change[]): void;
}
/** Names what the builder clicks in the simulator, until the signal aborts or the flight ends. */
export declare function noticeChanges({ link, watchAll, standard }: SimView, noticing: Noticing): Promise<void>;
