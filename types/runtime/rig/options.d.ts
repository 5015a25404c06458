export interface Edit {
    readonly table: readonly string[];
    /** One that is undefined is taken out. */
    readonly options: Readonly<Record<string, unknown>>;
    /** The table as `readTable` gave it when the work began. */
    readonly before: unknown;
    /** Throws if the draft at this path must not become the rig. */
    check?(draft: string): Promise<unknown>;
}
/** What the text has under these keys. */
export declare function valueAt(text: string, keys: readonly string[]): unknown;
/** What a rig has under these keys. Undefined if it has nothing, or cannot be read. */
export declare function readTable(path: string, keys: readonly string[]): unknown;
/** Sets an option of a table, however the rig writes that table. Undefined takes it out. */
export declare function setOption(text: string, table: readonly string[], key: string, value: unknown): string;
/** Sets options in the rig as it is now, atomically. All else in it stays, down to its encoding. */
export declare function saveOptions(rig: string, edit: Edit): Promise<void>;
