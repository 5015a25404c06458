import { type Board, type BoardContext, type ReadonlySignal } from "cockpit";
import type { Pin } from "cockpit/lib/parts";
export type Learning = NonNullable<Board["learning"]>;
export type BoardPin = NonNullable<ReturnType<Learning["pins"]>>[number];
export type PinReading = Parameters<Parameters<Learning["listen"]>[0]>[0];
/** How long a blinking pin is on, and then off. */
export declare const BLINK_MS = 300;
/** A pin that is to blink. */
export interface Blink {
    readonly pin: Pin;
    readonly activeLow: boolean;
    /** Ends it, and tells the builder any reason. */
    end(reason?: string): void;
}
/** What the editor wants of one board. It outlasts reloads and sessions, and whichever session is running serves it. */
export declare class Learner {
    #private;
    /** For a board whose pins are known only once it has connected, and whose session sets this. */
    pins: Learning["pins"];
    readonly listening: ReadonlySignal<boolean>;
    /** Changes whenever a listener comes or goes, as they do at each reload. */
    readonly joins: ReadonlySignal<unknown>;
    /** One at a time, since two lamps that blink tell the builder nothing. */
    readonly blinking: ReadonlySignal<Blink | undefined>;
    /** As `Learning.listen`. */
    readonly listen: Learning["listen"];
    /** As `Learning.blink`. */
    readonly blink: NonNullable<Learning["blink"]>;
    endBlink(): void;
    /** For the session: passes a free pin's reading on. A contact that has not moved is passed over. */
    hear(reading: PinReading): void;
}
/** A board's learner, for its `create`. */
export declare function learnerOf({ name, kind, shared }: Pick<BoardContext<never>, "name" | "kind" | "shared">): Learner;
