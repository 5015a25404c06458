import { promisify } from "node:util";
import { deflate } from "node:zlib";
import type { Device } from "./layout.ts";

const FRAME_MS = 66;

const compress = promisify(deflate);

/** Keeps each screen's newest picture as a message: its id, a line feed, and its RGB565 pixels, deflated off this thread. */
export class Screens {
  readonly frames = new Map<string, Uint8Array>();
  readonly #hashes = new Map<string, unknown>();
  #busy = false;
  #lookedAt = 0;

  async look(screens: readonly (readonly [string, Device])[]): Promise<void> {
    if (this.#busy || performance.now() - this.#lookedAt < FRAME_MS) return;
    [this.#busy, this.#lookedAt] = [true, performance.now()];
    try {
      for (const [id, device] of screens) {
        const { data = new Uint16Array() } = (await device.pixels?.()) ?? {};
        const hash = Bun.hash(data);
        if (hash === this.#hashes.get(id)) continue;
        this.#hashes.set(id, hash);
        const deflated = await compress(data.slice(), { level: 1, chunkSize: 1 << 16 });
        this.frames.set(id, Buffer.concat([Buffer.from(`${JSON.stringify(id)}\n`), deflated]));
      }
    } finally {
      this.#busy = false;
    }
  }
}
