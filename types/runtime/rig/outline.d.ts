interface Table {
    /** A line about it. */
    readonly note?: string | undefined;
    readonly options: Readonly<Record<string, unknown>>;
}
/** What a new rig says. Options that are undefined are left out. */
export interface RigOutline {
    readonly profile: string | undefined;
    readonly sim: Table;
    /** On the first board, for the example. */
    readonly freePin?: number | undefined;
    readonly boards: ReadonlyMap<string, Table>;
}
/** A new rig, with comments that say how to go on. */
export declare function rigText({ profile, sim, boards, freePin }: RigOutline): string;
export {};
