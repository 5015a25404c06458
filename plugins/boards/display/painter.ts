import { join } from "node:path";
import type { Pixels } from "cockpit/lib/parts";
import type { Request, Result, Screen } from "./worker.ts";

/** The thread that draws for one screen. */
export class Painter {
  readonly #worker = new Worker(join(import.meta.dir, "worker.ts"));
  readonly #screen: Screen;
  readonly #waiting: ((result: Result) => void)[] = [];

  constructor(screen: Screen, onFailure: (reason: string) => void) {
    this.#screen = screen;
    this.#worker.onmessage = ({ data }: MessageEvent<Result>) => this.#waiting.shift()?.(data);
    this.#worker.onerror = ({ message }) => onFailure(`drawing stopped: ${message}`);
  }

  #ask(request: Request): Promise<Result> {
    this.#worker.postMessage({ ...this.#screen, ...request });
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  /** Gives the messages that make this picture from the last, or from nothing. */
  paint(recording: string, afresh: boolean): Promise<Result> {
    return this.#ask({ type: "frame", recording, afresh });
  }

  /** Gives the messages that make the last picture exact, if it was sent in fast motion. */
  settle(): Promise<Result> {
    return this.#ask({ type: "settle" });
  }

  /** Gives the messages that paint the next few rows of the last picture again. */
  strip(mostRows: number): Promise<Result> {
    return this.#ask({ type: "strip", mostRows });
  }

  async pixels(): Promise<Pixels> {
    const { width, height } = this.#screen;
    const { pixels = new Uint16Array(width * height) } = await this.#ask({ type: "pixels" });
    return { width, height, data: pixels };
  }

  close(): void {
    this.#worker.terminate();
    for (const resolve of this.#waiting.splice(0)) resolve({ messages: [] });
  }
}
