/** Reads an Intel HEX image into a flash memory of the given size. */
export declare function parseHex(text: string, flashBytes: number): Uint16Array;
