import type { Ask } from "cockpit/lib/devices";
import type { Saving } from "../saving_host.js";
import type { GuideState } from "./messages.js";
export type { Saving };
type Options = Readonly<Record<string, unknown>>;
/** One calibration, from its first step to the rig. */
export declare class Guide {
    #private;
    readonly id: string;
    constructor(id: string, calibrate: (ask: Ask) => Promise<Options>, saving: Saving);
    /** True while it holds the device. */
    get asking(): boolean;
    state(): GuideState;
    move(count: number, number: number | null): void;
    /** Null skips the step. */
    answer(count: number, number: number | null): void;
    cancel(reason: string): void;
    save(): Promise<void>;
}
