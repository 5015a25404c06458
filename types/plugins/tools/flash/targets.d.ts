import type { Protocol } from "./bootloader.js";
import { type Chip } from "./chips.js";
/** How one bootloader is spoken to. */
export interface Dialect {
    readonly protocol: Protocol;
    readonly baud: number;
}
/** How an image gets onto one kind of board. */
export interface Target {
    readonly image: string;
    readonly chip: Chip;
    /** Tried in turn. */
    readonly dialects: readonly Dialect[];
    /** True if its bootloader is called by opening its port at 1200 baud, and then has a port of its own. */
    readonly usb?: boolean;
    /** For an image that stores no name: what the board then has, and how it is found. */
    readonly nameless?: string;
}
/** Those of the boards that DTR resets. */
export declare const SERIAL_DIALECTS: readonly Dialect[];
export declare const TARGETS: ReadonlyMap<string, Target>;
export declare function targetFor(kind: string): Target;
