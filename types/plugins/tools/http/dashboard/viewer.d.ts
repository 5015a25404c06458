import type { Scalar, Value } from "cockpit";
import type { Guide } from "./guide.js";
import type { Update } from "./messages.js";
/** One end of a WebSocket. */
export interface Browser {
    send(message: string | Uint8Array): unknown;
    getBufferedAmount(): number;
    terminate(): void;
}
/** What one browser has been told, and what it has asked for. */
export declare class Viewer {
    #private;
    tracing: boolean;
    /** The device whose details it has open. */
    inspected: string | null;
    plotted: Map<string, Value<Scalar>>;
    guide: Guide | undefined;
    /** The controls that it holds, and where each springs back to. */
    readonly held: Map<string, unknown>;
    /** For the next update. */
    next: Update;
    constructor(browser: Browser);
    /** Whether this differs from what it was last told under the key. It then counts as told. */
    isNew(key: string, value: unknown): boolean;
    flush(frames: ReadonlyMap<string, Uint8Array>): void;
}
