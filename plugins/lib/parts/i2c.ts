import { type Part, type ReadonlySignal, type Signal, signal } from "cockpit";
import { forwarded } from "./reload/forward.ts";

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
  readonly reads: readonly { readonly write: Bytes; readonly count: number }[];
  /** The milliseconds between rounds of `reads`. */
  readonly readEvery: number;
  /** Set by the board: the bytes of each read. Undefined while the board or the chip is away. */
  readonly received: Signal<readonly Bytes[] | undefined>;
  /** On a virtual board: the 256 registers of a chip that takes each write's first byte for a register's number. */
  readonly twin: Signal<Bytes | undefined>;
}

const MOST = { written: 13, safe: 2, read: 12, reads: 15 };

/** Throws unless these are bytes, and few enough for one transfer. */
export function checkI2cBytes(bytes: Bytes, most = MOST.written): void {
  if (bytes.length > most)
    throw new Error(`an I2C write has ${bytes.length} bytes, and this one may have ${most}. Split it in two`);
  const wrong = bytes.find((byte) => !Number.isInteger(byte) || byte < 0 || byte > 0xff);
  if (wrong !== undefined)
    throw new Error(`${wrong} cannot be written to an I2C chip. A byte is a whole number from 0 to 255`);
}

/** Makes a chip on the I2C bus. */
export function i2cChip(
  address: number,
  given: Partial<Pick<I2cChip, "setUp" | "writes" | "safe" | "reads" | "readEvery">>,
): I2cChip {
  const { setUp = [], writes = signal([]), safe = [], reads = [], readEvery = 20 } = given;
  if (!Number.isInteger(address) || address < 0x08 || address > 0x77)
    throw new Error(
      `${address} is not an I2C address. Write 0x08 to 0x77; a data sheet that gives more means twice the address`,
    );
  for (const bytes of [...setUp, ...reads.map(({ write }) => write)]) checkI2cBytes(bytes);
  checkI2cBytes(safe, MOST.safe);
  if (reads.length > MOST.reads || reads.some(({ count }) => !(count >= 1 && count <= MOST.read)) || !(readEvery >= 5))
    throw new Error(`an I2C chip may have ${MOST.reads} reads of 1 to ${MOST.read} bytes, at least 5 ms apart`);
  const settings = forwarded({ address, setUp, writes, safe, reads, readEvery });
  return { type: "i2c", pins: [], ...settings, received: signal(), twin: signal() };
}
