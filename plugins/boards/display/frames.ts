import { effect, type Log } from "cockpit";
import type { Glass } from "cockpit/lib/parts";
import type { Painter } from "./painter.ts";
import type { DisplayTransport } from "./transport.ts";

/** Simulators send no faster, and a small screen would look no smoother. */
const SHORTEST_FRAME_MS = 30;
/** After this long with no new frame, the motion has stopped. */
const STILL_MS = 150;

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
  /** The motion has stopped, and the last frame may have been a coarse one. */
  #mustSettle = false;
  #stillTimer: Timer | undefined;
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
    clearTimeout(this.#stillTimer);
    this.#stale = false;
    this.#mustSettle = false;
    this.#last = undefined;
  }

  /** Call it whenever the transport may have drained. */
  next(): void {
    if (this.#busy || !(this.#stale || this.#mustSettle) || !this.#transport.drained) return;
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

  #settleWhenStill(): void {
    this.#mustSettle = false;
    clearTimeout(this.#stillTimer);
    this.#stillTimer = setTimeout(() => {
      this.#mustSettle = true;
      this.next();
    }, STILL_MS);
  }

  async #paint(): Promise<void> {
    const [generation, last] = [this.#generation, this.#last];
    const recording = this.#stale ? this.#record() : last;
    if (recording !== undefined && recording !== last) {
      [this.#last, this.#beganAt] = [recording, performance.now()];
      const { messages, error } = await this.#painter.paint(recording, last === undefined);
      if (error) this.#log.error(error);
      if (generation === this.#generation) {
        this.#transport.send(messages);
        this.#settleWhenStill();
      }
    } else if (this.#mustSettle) {
      this.#mustSettle = false;
      const { messages } = await this.#painter.settle();
      if (generation === this.#generation) this.#transport.send(messages);
    }
    this.#busy = false;
    this.next();
  }
}
