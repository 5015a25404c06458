import { type Part, type ReadonlySignal, type Signal } from "cockpit";
/** The bytes of one transfer, without the address. */
type Bytes = readonly number[];
/** Any chip on the I2C bus, driven by plain writes and reads. It needs panel firmware 1.2. */
export interface I2cChip extends Part {
    readonly type: "i2c";
    /** In seven bits. */
    readonly address: number;
    /** Written in order as the board connects, and again when the chip is back after not answering. */
    readonly setUp: readonly Bytes[];
    /** What the chip is to show. Each write is sent when it changes, and the newest wins. Undefined sends `safe`. */
    readonly writes: ReadonlySignal<readonly Bytes[] | undefined>;
    /** Up to two bytes that switch its outputs off. The board writes them by itself if the host is lost. */
    readonly safe: Bytes;
    /** Each writes some bytes, such as a register's number, and then reads `count`. */
    readonly reads: readonly {
        readonly write: Bytes;
        readonly count: number;
    }[];
    /** The milliseconds between rounds of `reads`. */
    readonly readEvery: number;
    /** Set by the board: the bytes of each read. Undefined while the board or the chip is away. */
    readonly received: Signal<readonly Bytes[] | undefined>;
    /** On a virtual board: the 256 registers of a chip that takes each write's first byte for a register's number. */
    readonly twin: Signal<Bytes | undefined>;
}
/** Throws unless these are bytes, and few enough for one transfer. */
export declare function checkI2cBytes(bytes: Bytes, most?: number): void;
/** Makes a chip on the I2C bus. */
export declare function i2cChip(address: number, given: Partial<Pick<I2cChip, "setUp" | "writes" | "safe" | "reads" | "readEvery">>): I2cChip;
export {};
