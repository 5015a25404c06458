import { effect, type Log } from "cockpit";
import type { Glass } from "cockpit/lib/parts";
import type { Painter } from "./painter.ts";
import type { DisplayTransport } from "./transport.ts";

/** Simulators send no faster, and a small screen would look no smoother. */
const SHORTEST_FRAME_MS = 30;

/**
 * Draws a frame when something has changed and the line has taken the last one. Changes in between
 * cost nothing, so the newest frame wins and none queues.
 */
export class Frames {
  readonly #glass: Glass;
  readonly #painter: Painter;
  readonly #transport: DisplayTransport;
  readonly #log: Log;
  #stale = false;
  #busy = false;
  /** Undefined while the board has no picture. */
  #last: string | undefined;
  #beganAt = -Infinity;
  /** Goes up with each set-up, so that a frame from before it is dropped. */
  #generation = 0;
  #unwatch = (): void => {};

  constructor(glass: Glass, painter: Painter, transport: DisplayTransport, log: Log) {
    this.#glass = glass;
    this.#painter = painter;
    this.#transport = transport;
    this.#log = log;
  }

  /** For a board that has just been set up. */
  restart(): void {
    this.stop();
    this.#stale = true;
    this.next();
  }

  stop(): void {
    this.#unwatch();
    this.#generation++;
    this.#stale = false;
    this.#last = undefined;
  }

  /** Call it whenever the transport may have drained. */
  next(): void {
    if (this.#busy || !this.#stale || !this.#transport.drained) return;
    this.#busy = true;
    // Never at once: the values of one moment come one by one, and switches go first.
    setTimeout(() => void this.#paint(), Math.max(0, this.#beganAt + SHORTEST_FRAME_MS - performance.now()));
  }

  /** Sends a few rows of the picture again. The painter answers in order, so they never undo a newer frame. */
  async sendStrip(mostRows: number): Promise<void> {
    if (this.#last === undefined) return;
    const generation = this.#generation;
    const { messages } = await this.#painter.strip(mostRows);
    if (generation === this.#generation) this.#transport.send(messages);
  }

  /** Draws a frame inside an effect, so that a change in any value that was read marks the frame as stale. */
  #record(): string {
    let recording: string | undefined;
    this.#unwatch();
    this.#stale = false;
    this.#unwatch = effect(() => {
      if (recording === undefined) {
        recording = this.#glass.draw();
        return;
      }
      this.#stale = true;
      this.next();
    });
    return recording ?? "[]";
  }

  async #paint(): Promise<void> {
    const [generation, last] = [this.#generation, this.#last];
    const recording = this.#stale ? this.#record() : last;
    if (recording !== undefined && recording !== last) {
      [this.#last, this.#beganAt] = [recording, performance.now()];
      const { messages, error } = await this.#painter.paint(recording, last === undefined);
      if (error) this.#log.error(error);
      if (generation === this.#generation) this.#transport.send(messages);
    }
    this.#busy = false;
    this.next();
  }
}
