export interface Edit {
    readonly table: readonly string[];
    /** One that is undefined is taken out. */
    readonly options: Readonly<Record<string, unknown>>;
    /** The table as `readTable` gave it when the work began. */
    readonly before: unknown;
    /** Throws if the draft at this path must not become the rig. */
    check?(draft: string): Promise<unknown>;
}
/** Creates a file atomically, and never overwrites one. */
export declare function createFile(path: string, text: string): Promise<void>;
/** What a rig has under these keys. Undefined if it has nothing, or cannot be read. */
export declare function readTable(path: string, keys: readonly string[]): unknown;
/** Sets options in the rig as it is now, atomically. All else in it stays, down to its encoding. */
export declare function saveOptions(rig: string, edit: Edit): Promise<void>;
