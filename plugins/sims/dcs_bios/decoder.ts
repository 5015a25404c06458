// The export stream: frames of four sync bytes and then writes of address, length and data.

const SYNC = 0x55;
const SYNC_BYTES = 4;
const HEADER_BYTES = 4;
export const MEMORY_BYTES = 0x10000;
/** The aircraft's name fills the memory below this. */
export const NAME_BYTES = 24;
/** Room for a write of its own for every word there is. */
const MOST_FRAME_BYTES = 3 * MEMORY_BYTES;
const MOST_READINGS = 8;

/** One way to read the bytes since the last frame: as writes, from the end of some run of sync bytes. */
interface Reading {
  start: number;
  /** Where its present header, or its data, ends. */
  due: number;
  part: "header" | "data" | "last data";
}

/**
 * Finds whole frames in a stream that may be cut anywhere, or damaged. Data can hold the sync pattern, so
 * lengths have to be trusted; but a damaged length would swallow the frames after it. So each run of sync
 * bytes starts another parse beside those under way, and the first to reach the end of a frame is right.
 */
export class Decoder {
  readonly #onFrame: (writes: Uint8Array) => void;
  readonly #bytes = new Uint8Array(MOST_FRAME_BYTES);
  #length = 0;
  #readings: Reading[] = [];
  /** The length at which the next of them is due. */
  #due = 0;
  #run = 0;

  /** `writes` is well formed, has no sync bytes in front, and is valid only during the call. */
  constructor(onFrame: (writes: Uint8Array) => void) {
    this.#onFrame = onFrame;
  }

  push(chunk: Uint8Array): void {
    for (let index = 0; index < chunk.length; index++) {
      const byte = chunk[index] ?? 0;
      // An address is even, so a frame's first byte is never a sync byte, however long their run.
      if (this.#run >= SYNC_BYTES && byte !== SYNC) this.#begin();
      this.#run = byte === SYNC ? this.#run + 1 : 0;
      if (this.#readings.length === 0) continue;
      this.#bytes[this.#length++] = byte;
      if (this.#length < this.#due) continue;
      this.#advance();
      if (this.#length === MOST_FRAME_BYTES) this.#makeRoom();
      this.#due = MOST_FRAME_BYTES;
      for (const { due } of this.#readings) this.#due = Math.min(this.#due, due);
    }
  }

  #word(at: number): number {
    return (this.#bytes[at] ?? 0) | ((this.#bytes[at + 1] ?? 0) << 8);
  }

  #begin(): void {
    if (this.#readings.length === 0) this.#length = 0;
    if (this.#readings.length === MOST_READINGS) this.#readings.splice(1, 1);
    this.#readings.push({ start: this.#length, due: this.#length + HEADER_BYTES, part: "header" });
    this.#due = 0;
  }

  #advance(): void {
    let whole: Reading | undefined;
    for (const reading of this.#readings) {
      if (reading.due !== this.#length || reading.part !== "last data") continue;
      // A cut frame can fall in step with the next by chance. A true frame opens with a piece of the name.
      if (whole === undefined || this.#word(reading.start) < NAME_BYTES) whole = reading;
    }
    if (whole) {
      this.#finish(whole.start, this.#length);
      return;
    }
    for (const reading of this.#readings) {
      if (reading.due !== this.#length) continue;
      if (reading.part === "data") {
        reading.part = "header";
        reading.due += HEADER_BYTES;
      } else if (this.#run >= SYNC_BYTES && reading === this.#readings[0]) {
        // The next frame has begun, so this one's last write was lost.
        this.#finish(reading.start, this.#length - SYNC_BYTES);
        return;
      } else this.#readHeader(reading);
    }
  }

  #readHeader(reading: Reading): void {
    const [address, length] = [this.#word(this.#length - 4), this.#word(this.#length - 2)];
    if ((address | length) & 1 || length === 0 || address + length > MEMORY_BYTES) {
      this.#readings = this.#readings.filter((other) => other !== reading);
      return;
    }
    reading.part = address + length === MEMORY_BYTES ? "last data" : "data";
    reading.due += length;
  }

  #finish(start: number, end: number): void {
    this.#readings = [];
    this.#onFrame(this.#bytes.subarray(start, end));
  }

  #makeRoom(): void {
    this.#readings.shift();
    const from = this.#readings[0]?.start ?? this.#length;
    this.#bytes.copyWithin(0, from, this.#length);
    this.#length -= from;
    for (const reading of this.#readings) {
      reading.start -= from;
      reading.due -= from;
    }
  }
}
