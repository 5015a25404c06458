// The packets of docs/developer/firmware.md: bytes and their CRC-16, stuffed by COBS so that a zero ends each one.

export const VERSION = 1;
/** That of `firmware/display`. A board with any revision works. */
export const REVISION = 1;
/** Packets of the types from `setUp` on have a sequence number. */
export const TYPE = { greet: 0, ask: 1, leave: 2, setUp: 3, reset: 4, command: 5, pixels: 6 } as const;
/** After the type and the number. */
export const MOST_DATA_BYTES = 248;
const MOST_STUFFED_BYTES = 253;
const FLAG = { greeted: 1, missed: 2, refused: 4, touched: 8 } as const;

/** A numbered packet, before it gets its number: the type, and then the data. */
export type Message = ArrayLike<number>;

/** The board's one reply. */
export interface State {
  readonly version: number;
  /** 0 from firmware that sends none. */
  readonly revision: number;
  readonly board: number;
  /** The receive window: how many bytes may be sent and not yet confirmed. */
  readonly window: number;
  /** False after a restart or a silence. */
  readonly greeted: boolean;
  /** A packet was damaged or out of turn. */
  readonly missed: boolean;
  readonly refused: boolean;
  readonly touched: boolean;
  /** The number of the packet that it takes next. */
  readonly expected: number;
  /** The tag of the last `greet` or `ask` packet. */
  readonly tag: number;
  readonly presses: number;
  readonly x: number;
  readonly y: number;
}

export const bigEndian = (...words: number[]): number[] => words.flatMap((word) => [word >> 8, word & 0xff]);

function crc16(bytes: Uint8Array): number {
  let crc = 0xffff;
  // By index, since `for…of` over a typed array is many times slower.
  for (let at = 0; at < bytes.length; at++) {
    const top = (crc >> 8) ^ (bytes[at] ?? 0);
    const folded = top ^ (top >> 4);
    crc = ((crc << 8) ^ (folded << 12) ^ (folded << 5) ^ folded) & 0xffff;
  }
  return crc;
}

/** Of up to 250 bytes. The zero in front cuts off any noise. */
export function pack(bytes: ArrayLike<number>): Uint8Array {
  const stuffed = new Uint8Array(bytes.length + 5);
  stuffed.set(bytes, 2);
  stuffed.set(bigEndian(crc16(stuffed.subarray(2, -3))), bytes.length + 2);
  for (let block = 1, index = 2; index < stuffed.length; index++) {
    if (stuffed[index] !== 0) continue;
    stuffed[block] = index - block;
    block = index;
  }
  return stuffed;
}

function unstuff(stuffed: readonly number[]): Uint8Array | undefined {
  const bytes = Uint8Array.from(stuffed);
  let block = 0;
  while (block < bytes.length) {
    bytes[block] = 0;
    block += stuffed[block] ?? 1;
  }
  const whole = block === bytes.length && bytes.length > 3 && crc16(bytes.subarray(1)) === 0;
  return whole ? bytes.subarray(1, -2) : undefined;
}

/** Gives a function that takes a stream, and calls back with each whole packet in it. */
export function unpacker(onPacket: (bytes: Uint8Array) => void): (chunk: Uint8Array) => void {
  let stuffed: number[] = [];
  return (chunk) => {
    for (const byte of chunk) {
      if (byte === 0) {
        const packet = stuffed.length <= MOST_STUFFED_BYTES && unstuff(stuffed);
        stuffed = [];
        if (packet) onPacket(packet);
      } else if (stuffed.length <= MOST_STUFFED_BYTES) stuffed.push(byte);
    }
  };
}

export function readState(bytes: Uint8Array): State {
  const [version = 0, board = 0, window = 0, flags = 0, expected = 0, tag = 0, presses = 0] = bytes;
  const word = (at: number): number => ((bytes[at] ?? 0) << 8) | (bytes[at + 1] ?? 0);
  const has = (flag: keyof typeof FLAG): boolean => (flags & FLAG[flag]) !== 0;
  const marks = { greeted: has("greeted"), missed: has("missed"), refused: has("refused"), touched: has("touched") };
  const revision = bytes[11] ?? 0;
  return { version, revision, board, window: 256 * window, ...marks, expected, tag, presses, x: word(7), y: word(9) };
}

export function writeState(state: State): Uint8Array {
  let flags = 0;
  for (const [flag, bit] of Object.entries(FLAG)) if (state[flag as keyof typeof FLAG]) flags |= bit;
  const { version, revision, board, window, expected, tag, presses, x, y } = state;
  return pack([version, board, window / 256, flags, expected, tag, presses, ...bigEndian(x, y), revision]);
}
