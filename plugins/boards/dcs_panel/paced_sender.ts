import { COUNTERS, encodeFrame } from "./encoder.ts";

/** Half of the library's buffer, so that it has room for one more while it works on the last. */
const CHUNK_BYTES = 32;

/** Sends words at a panel's pace. Only their addresses wait, so the newest value is sent and no backlog grows. */
export class PacedSender {
  readonly #write: (bytes: Uint8Array) => void;
  readonly #wordAt: (address: number) => number | undefined;
  readonly #gap: number;
  readonly #pending = new Set<number>();
  /** The addresses at which the panel has been given anything but zero. */
  readonly #given = new Set<number>();
  #sending: Promise<void> | undefined;

  /** `rate` is in bytes a second. */
  constructor(write: (bytes: Uint8Array) => void, wordAt: (address: number) => number | undefined, rate: number) {
    this.#write = write;
    this.#wordAt = wordAt;
    this.#gap = (1000 * CHUNK_BYTES) / rate;
  }

  /** Resolves when nothing is left to send. */
  send(addresses: Iterable<number>): Promise<void> {
    for (const address of addresses) this.#pending.add(address);
    this.#sending ??= this.#drain();
    return this.#sending;
  }

  /** Sends every word that is not zero on the panel again, which clears those that have become unknown. */
  resend(): Promise<void> {
    return this.send(this.#given);
  }

  #nextFrame(): Uint8Array | undefined {
    const words = new Map<number, number>();
    for (const address of this.#pending) {
      // The protocol cannot say "unknown". Zero is the nearest: a dark lamp, and a needle at rest.
      const word = this.#wordAt(address) ?? (this.#given.has(address) ? 0 : undefined);
      if (word === undefined) continue;
      words.set(address, word);
      if (word === 0) this.#given.delete(address);
      else this.#given.add(address);
    }
    this.#pending.clear();
    return words.size === 0 ? undefined : encodeFrame(words.set(COUNTERS, this.#wordAt(COUNTERS) ?? 0));
  }

  async #drain(): Promise<void> {
    // Not before the caller is done: a change of aircraft is several steps.
    await null;
    for (let frame = this.#nextFrame(); frame; frame = this.#nextFrame()) {
      for (let at = 0; at < frame.length; at += CHUNK_BYTES) {
        const chunk = frame.subarray(at, at + CHUNK_BYTES);
        this.#write(chunk);
        await Bun.sleep(Math.ceil((this.#gap * chunk.length) / CHUNK_BYTES));
      }
    }
    this.#sending = undefined;
  }
}
