import type { Glass } from "cockpit/lib/parts";
import { reconfigure } from "./chips.ts";
import type { Message } from "./codec.ts";
import type { DisplayTransport } from "./transport.ts";

const TICK_MS = 30;
/** On a slower line the ticks are further apart, so that they take the same share of it. */
const USUAL_BAUD = 921_600;
const TICKS_BETWEEN_SETTINGS = 32;
/** While frames keep the serial line busy, only one tick in this many sends a strip. */
const TICKS_WHEN_BUSY = 2;
/** So that no queue grows behind a board that is slow or silent. */
const MOST_QUEUED = 32;

/**
 * Sends the controller's settings and the picture again, a little at a time and for ever. A dip in its supply or a spark
 * resets a controller, and nothing tells of that, since its SDO is not wired. Sending what it has already changes nothing.
 */
export class Refresh {
  readonly tickMs: number;
  readonly #transport: DisplayTransport;
  readonly #settings: readonly Message[][];
  readonly #sendStrip: (mostRows: number) => void;
  /** A change may have to wait for a strip to be painted, which is slow on a slow bus. */
  readonly #mostRows: number;
  #ticks = 0;
  #settingsAt = 0;
  #settingsLeft: Message[][] = [];
  /** Since the transport last drained. */
  #queued = 0;
  #drains = 0;

  constructor(glass: Glass, baud: number, transport: DisplayTransport, sendStrip: (mostRows: number) => void) {
    this.tickMs = TICK_MS * Math.max(1, USUAL_BAUD / baud);
    this.#transport = transport;
    this.#settings = reconfigure(glass);
    this.#sendStrip = sendStrip;
    this.#mostRows = glass.megahertz < 4 ? 2 : 4;
  }

  /** Call it every `tickMs` while the board is set up. */
  tick(): void {
    const transport = this.#transport;
    this.#ticks++;
    if (transport.drains !== this.#drains) [this.#drains, this.#queued] = [transport.drains, 0];
    if (!transport.settled && (this.#ticks % TICKS_WHEN_BUSY !== 0 || this.#queued >= MOST_QUEUED)) return;
    this.#queued++;
    if (this.#ticks - this.#settingsAt >= TICKS_BETWEEN_SETTINGS)
      [this.#settingsAt, this.#settingsLeft] = [this.#ticks, [...this.#settings]];
    const settings = this.#settingsLeft.shift();
    if (settings) transport.send(settings);
    else this.#sendStrip(this.#mostRows);
  }
}
