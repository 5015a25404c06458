import type { Line } from "./line.js";
/** A bootloader that has answered. Addresses are in bytes. */
export interface Bootloader {
    /** False if it erases pages in turn, whichever it is told to write. */
    readonly erasesAnyPage: boolean;
    /** The chip's three signature bytes, the maker's first. */
    signature(): Promise<Uint8Array>;
    writePage(address: number, bytes: Uint8Array): Promise<void>;
    readPage(address: number, length: number): Promise<Uint8Array>;
    /** Starts the firmware. */
    leave(): Promise<void>;
}
/** Greets one kind of bootloader. Undefined if none answers in that time. */
export type Protocol = (line: Line, milliseconds: number) => Promise<Bootloader | undefined>;
/** A 16-bit number, high byte first. */
export declare const bigEndian: (value: number) => number[];
