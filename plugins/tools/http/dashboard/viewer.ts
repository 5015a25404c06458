import type { Scalar, Value } from "cockpit";
import type { Guide } from "./guide.ts";
import type { Update } from "./messages.ts";

/** A browser that has this much waiting for it is dropped. It gets the whole state when it comes back. */
const MOST_UNSENT_BYTES = 1024 * 1024;
/** So that the page can tell a dead link from a still cockpit. */
const SILENCE_MS = 2000;

/** One end of a WebSocket. */
export interface Browser {
  send(message: string | Uint8Array): unknown;
  getBufferedAmount(): number;
  terminate(): void;
}

/** What one browser has been told, and what it has asked for. */
export class Viewer {
  tracing = false;
  /** The device whose details it has open. */
  inspected: string | null = null;
  plotted = new Map<string, Value<Scalar>>();
  guide: Guide | undefined;
  /** The controls that it holds, and where each springs back to. */
  readonly held = new Map<string, unknown>();
  /** For the next update. */
  next: Update = {};
  readonly #browser: Browser;
  readonly #known = new Map<string, unknown>();
  #spokeAt = 0;

  constructor(browser: Browser) {
    this.#browser = browser;
  }

  /** Whether this differs from what it was last told under the key. It then counts as told. */
  isNew(key: string, value: unknown): boolean {
    return this.#known.get(key) !== value && Boolean(this.#known.set(key, value));
  }

  flush(frames: ReadonlyMap<string, Uint8Array>): void {
    const browser = this.#browser;
    const unsent = browser.getBufferedAmount();
    if (unsent > MOST_UNSENT_BYTES) {
      browser.terminate();
      return;
    }
    if (Object.keys(this.next).length > 0 || performance.now() - this.#spokeAt > SILENCE_MS) {
      browser.send(JSON.stringify(this.next));
      [this.next, this.#spokeAt] = [{}, performance.now()];
    }
    // A picture is sent only when nothing is queued, so a slow browser skips to the newest.
    for (const [id, frame] of unsent === 0 ? frames : []) if (this.isNew(`frame ${id}`, frame)) browser.send(frame);
  }
}
