import type { Assembly } from "cockpit";
/** Waits until something is true, the time is up or the signal aborts. */
export declare function until(condition: () => unknown, milliseconds: number, signal: AbortSignal): Promise<void>;
/** Runs only the simulator or the boards for as long as `look` takes, and gives what that gives. */
export declare function runUntil<T>(cockpit: Assembly, only: "sim" | "boards", look: () => Promise<T>): Promise<T>;
