export declare function explain(path: string, draft: string, error: unknown): Error;
/** Creates a file atomically, and never overwrites one. */
export declare function createFile(path: string, text: string): Promise<void>;
/** A file's bytes, or null if there is no such file. */
export declare function readBytes(path: string): Buffer | null;
/** New bytes for a file, which are on the disk beside it. */
export interface Replacement {
    /** The path at which they wait. */
    readonly draft: string;
    /** Puts them in its place, atomically. False if it no longer has the bytes that it had. */
    commit(): boolean;
    /** Clears up, with or without a commit. */
    close(): Promise<void>;
}
/** Null is for no file, before or after. */
export declare function prepareReplacement(file: string, before: Uint8Array | null, bytes: Uint8Array | null): Promise<Replacement>;
