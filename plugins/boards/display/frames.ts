import { effect, type Log } from "cockpit";
import type { Glass } from "cockpit/lib/parts";
import type { Channel } from "./channel.ts";
import type { Painter } from "./painter.ts";

/** No faster than simulators send, or than a glass is worth. */
const SHORTEST_FRAME_MS = 30;

/**
 * Draws a frame when something has changed and the line has taken the last one. Changes in between
 * cost nothing, so the newest frame wins and none queues.
 */
export class Frames {
  readonly #glass: Glass;
  readonly #painter: Painter;
  readonly #channel: Channel;
  readonly #log: Log;
  #stale = false;
  #busy = false;
  /** Undefined while the board has no picture. */
  #last: string | undefined;
  #beganAt = -Infinity;
  /** Goes up with each set-up, so that a frame from before it is dropped. */
  #era = 0;
  #unwatch = (): void => {};

  constructor(glass: Glass, painter: Painter, channel: Channel, log: Log) {
    this.#glass = glass;
    this.#painter = painter;
    this.#channel = channel;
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
    this.#era++;
    this.#stale = false;
    this.#last = undefined;
  }

  /** Call it whenever the channel may have drained. */
  next(): void {
    if (this.#busy || !this.#stale || !this.#channel.drained) return;
    this.#busy = true;
    // Never at once: the values of one moment come one by one, and switches go first.
    setTimeout(() => void this.#paint(), Math.max(0, this.#beganAt + SHORTEST_FRAME_MS - performance.now()));
  }

  /** Sends a few rows of the picture again. The painter answers in order, so they never undo a newer frame. */
  async sendStrip(mostRows: number): Promise<void> {
    if (this.#last === undefined) return;
    const era = this.#era;
    const { messages } = await this.#painter.strip(mostRows);
    if (era === this.#era) this.#channel.send(messages);
  }

  /** An effect that draws only the first time. The second time, it only notes that it is out of date. */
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
    const [era, last] = [this.#era, this.#last];
    const recording = this.#stale ? this.#record() : last;
    if (recording !== undefined && recording !== last) {
      [this.#last, this.#beganAt] = [recording, performance.now()];
      const { messages, complaint } = await this.#painter.paint(recording, last === undefined);
      if (complaint) this.#log.error(complaint);
      if (era === this.#era) this.#channel.send(messages);
    }
    this.#busy = false;
    this.next();
  }
}
