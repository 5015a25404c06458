/** Each of these replaces the option of its name. */
export interface Stepping {
    readonly step?: number | undefined;
    readonly range?: readonly [number, number] | undefined;
    readonly wrap?: boolean | undefined;
    /** The last digits start again from 0 at this number, with no carry into those before them. 0 for none. */
    readonly wrapAt?: number | undefined;
    /** A number between two steps goes first to the next whole step. */
    readonly snap?: boolean | undefined;
}
export declare function stepped(given: number, detents: number, { step, range, wrap, wrapAt, snap }: Stepping): number;
/** For a number whose digits run only to 7: one on from 1207 is 1210. */
export declare function steppedInOctal(from: number, detents: number, { step, range, wrap }: Stepping): number;
