type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";
export declare function encodingOf(bytes: Uint8Array): Encoding;
/** Keeps the byte-order mark and the line endings, as they are part of the text. */
export declare function toText(bytes: Uint8Array, encoding?: Encoding): string;
/** The text of a file that is to be edited, with the way back to the same bytes. */
export declare function decode(bytes: Uint8Array): {
    readonly text: string;
    encode(text: string): Uint8Array;
};
export {};
