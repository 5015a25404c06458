import type { Source } from "cockpit";
/** A standby frequency that is stepped here, for a simulator that can only be given the result. All in MHz. */
export interface Tuning {
    readonly band: "com" | "nav";
    readonly standby: Source<number>;
    set(megahertz: number): void;
    /** True for COM's 8.33 kHz channels. */
    readonly narrow?: Source<boolean> | undefined;
}
/** Gives the function that turns the knob: by MHz, or if `fine` by channels. Each wraps round without changing the other. */
export declare function tuning({ band, standby, set, narrow }: Tuning): (detents: number, fine: boolean) => void;
