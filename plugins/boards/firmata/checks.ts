// The panel firmware's checked line, as in docs/firmware.md: each message is followed by its CRC-16 and a count.

export const CHECK_BYTES = 3;
const COUNTS = 32;

/** CRC-16/MCRF4XX, which is avr-libc's `_crc_ccitt_update` from 0xFFFF. */
function crcOf(bytes: Uint8Array): number {
  let crc = 0xffff;
  for (let at = 0; at < bytes.length; at++) {
    const low = ((bytes[at] ?? 0) ^ crc) & 0xff;
    const mixed = (low ^ (low << 4)) & 0xff;
    crc = ((mixed << 8) | (crc >> 8)) ^ (mixed >> 4) ^ (mixed << 3);
  }
  return crc;
}

/** Both directions of one line. Until it is switched on, it lets everything by as it is. */
export class Checks {
  on = false;
  #sent = 0;
  #expected: number | undefined;

  /** Goes with the message that asks the board for checks, from which it counts afresh. */
  begin(): void {
    [this.on, this.#sent] = [true, 0];
  }

  /** One message, with its check. Send them in the order of these calls. */
  seal(message: Uint8Array): Uint8Array {
    if (!this.on) return message;
    const sealed = new Uint8Array(message.length + CHECK_BYTES);
    this.sealInto(sealed, 0, message);
    return sealed;
  }

  /** The same, written at a place in a buffer. Gives its length. */
  sealInto(buffer: Uint8Array, at: number, message: Uint8Array): number {
    const { length } = message;
    buffer.set(message, at);
    if (!this.on) return length;
    const check = crcOf(message) | (this.#sent << 16);
    this.#sent = (this.#sent + 1) % COUNTS;
    for (let index = 0; index < CHECK_BYTES; index++) buffer[at + length + index] = (check >> (7 * index)) & 0x7f;
    return length + CHECK_BYTES;
  }

  /** Whether a message is whole and in its turn. `check` is its three bytes as one number. */
  passes(message: Uint8Array, check: number): boolean {
    if ((check & 0xffff) !== crcOf(message)) return false;
    const [count, expected] = [check >> 16, this.#expected];
    this.#expected = (count + 1) % COUNTS;
    return count === (expected ?? count);
  }
}
