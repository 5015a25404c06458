export interface SourceFile {
    readonly name: string;
    readonly bytes: Uint8Array;
}
/** In bytes. 20,000 rows take 20 to 40 MB. */
export declare const LARGEST_FILE: number;
export declare function refuse(file: SourceFile, complaint: string): never;
/** The last step of a path, in Windows' spelling too. */
export declare function baseName(path: string): string;
export declare function titleOf(file: SourceFile): string;
export declare function lineAt(text: string, offset: number): number;
/** A piece of a file, made fit for one line of a terminal. */
export declare function excerpt(text: string): string;
export declare function refuseCutShort(file: SourceFile, text: string): never;
export declare function refuseDamaged(file: SourceFile, line: number | undefined, cause: string): never;
export declare function textOf(file: SourceFile): string;
/** MobiFlight writes UTF-8. Nothing says which code page an editor saved the file in instead, so that is a guess. */
export declare function encodingWarning(file: SourceFile): string | undefined;
