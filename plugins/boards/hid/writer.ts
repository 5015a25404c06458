import { join } from "node:path";
import type { Request } from "./write_worker.ts";

/**
 * A thread of its own for one device's writes. A write can block for 5 s, and node-hid would make it in Bun's
 * pool, which has only a thread for each core: a few stalled panels would hold up every other.
 */
export class Writer {
  readonly #worker = new Worker(join(import.meta.dir, "write_worker.ts"));
  readonly #waiting: ((failure: string | null) => void)[] = [];
  #failure: string | undefined;

  constructor() {
    this.#worker.onmessage = ({ data }: MessageEvent<string | null>) => this.#waiting.shift()?.(data);
    this.#worker.onerror = ({ message }) => {
      this.#failure = message;
      for (const answer of this.#waiting.splice(0)) answer(message);
    };
  }

  ask(request: Request): Promise<void> {
    if (this.#failure !== undefined) return Promise.reject(new Error(this.#failure));
    return new Promise((resolve, reject) => {
      this.#waiting.push((failure) => (failure === null ? resolve() : reject(new Error(failure))));
      this.#worker.postMessage(request);
    });
  }

  close(): Promise<void> {
    return this.ask({ type: "close" }).finally(() => this.#worker.terminate());
  }
}
