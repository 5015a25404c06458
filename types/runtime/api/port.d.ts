import type { Board, Part } from "./board.js";
import type { Options, Output } from "./options.js";
import { type Declaration, type Exported } from "./plugin.js";
/** How a board's serial port is written on this system, for help and errors. */
export declare const EXAMPLE_PORT: string;
/**
 * The same text for all of a port's names, to compare them by. /dev/serial/by-id holds links, \\.\COM10 is com10,
 * a Mac's /dev/tty.X is its /dev/cu.X, and a host's name has no letter case.
 */
export declare function canonicalPort(address: string): string;
/** An open connection. */
export interface Port {
    /** Never blocks or throws. A port whose other end stops reading closes itself. */
    write(bytes: Uint8Array): void;
    /** Sends what it still can, then closes. It may be called again. */
    close(): Promise<void>;
    /** Only on a port that has a baud rate. */
    setBaud?(baud: number): void;
    /** Only on a serial port: raises or drops DTR and RTS, as to reset a board. False if it has no such lines. */
    setDtr?(raised: boolean): boolean;
    /** Only on a virtual port: these parts are wired to it from now on. */
    refit?(parts: readonly Part[]): void;
    /** True when opening it may have restarted the board, as it does an Uno or a Mega. */
    readonly resetsBoard?: boolean;
}
/** What the opener of a port asks for. */
export interface PortRequest {
    readonly baud?: number;
    /** `from` is the sender's IP address, on a port that many can send to. */
    onData(bytes: Uint8Array, from?: string): void;
    /** Called if the port ends by itself. Without it, that ends the session. */
    onClose?(reason: string): void;
}
/** A port that exists now. */
export interface FoundPort {
    readonly address: string;
    /** Differs each time something is plugged in at this address. */
    readonly plugging: string;
    /** Its vendor and product, such as "2341:0043", and what the system calls it, where those are known. */
    readonly usbId?: string | undefined;
    readonly title?: string | undefined;
}
/** A board and what is wired to it, from which a virtual port builds its emulator. */
export interface BoardParts {
    readonly name: string;
    readonly kind: string;
    readonly parts: readonly Part[];
    readonly emulate?: Board["emulate"];
}
/** A request as a port plugin gets it. */
export interface PortEnds extends PortRequest {
    onClose(reason: string): void;
    /** Aborts when the port is no longer wanted; `open` should then give up. */
    readonly signal: AbortSignal;
    /** Given when a board opens the port. */
    readonly wiring?: BoardParts;
}
export interface PortPlugin<O extends Options = Options> extends Declaration<O> {
    /** How a board's port is written, for help and errors. Left out if boards cannot use it. */
    readonly form?: string;
    /** No hardware is behind it, so its inputs can be worked from software. */
    readonly virtual?: boolean;
    accepts(address: string): boolean;
    /** The options come from the rig's table of the plugin's name. */
    open(address: string, ends: PortEnds, options: Output<O>): Promise<Port>;
    /** The ports to search for boards, less the `taken` ones under any of their names. */
    find?(options: Output<O>, taken: readonly string[]): Promise<FoundPort[]>;
}
/** Declares a kind of port. */
export declare function definePort<O extends Options>(plugin: PortPlugin<O>): Exported;
