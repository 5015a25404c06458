import { type Message, pack, type State, TYPE } from "./codec.ts";

/** Under half of the 256 sequence numbers, so that an old one is never taken for a new one. */
const MOST_IN_FLIGHT = 100;
const BEATS_BETWEEN_GREETINGS = 2;

export interface TransportEnds {
  write(bytes: Uint8Array): void;
  /** The board has nothing, and all that was queued is dropped. */
  onGreeted(state: State): void;
  /** It has restarted, or given up on us. A new greeting follows. */
  onLost(): void;
}

/**
 * Gets messages to the board in order, within its receive window. The board takes packets only in sequence. So after
 * a damaged one it is asked for its state, and the packets that it had not taken by then are sent again.
 */
export class DisplayTransport {
  /** How often it has become `drained`, which may last only a moment. */
  drains = 0;
  readonly #ends: TransportEnds;
  #greeted = false;
  /** The packets that the board has not confirmed, oldest first. */
  #packets: Uint8Array[] = [];
  #confirmed = 0;
  #inFlight = 0;
  #bytesInFlight = 0;
  #window = 0;
  #tag = 0;
  /** By the tag of each request for the board's state since the last resend: how many packets were sent before it. */
  readonly #questions = new Map<number, number>();
  #recovering = false;
  #beats = 0;

  constructor(ends: TransportEnds) {
    this.#ends = ends;
  }

  /** True when it is greeted, and everything has been sent at least once. */
  get drained(): boolean {
    return this.#greeted && this.#inFlight === this.#packets.length;
  }

  /** True when the board has taken it all too. */
  get settled(): boolean {
    return this.#greeted && this.#packets.length === 0;
  }

  send(messages: readonly Message[]): void {
    for (const message of messages) {
      const numbered = new Uint8Array(message.length + 1);
      numbered.set(message, 1);
      numbered.set([message[0] ?? 0, this.#confirmed + this.#packets.length]);
      this.#packets.push(pack(numbered));
    }
    this.#pump();
  }

  /** Call it several times a second. It keeps the board's watchdog off, and finds a loss that nothing else has shown. */
  beat(): void {
    if (this.#greeted) this.#ask(TYPE.ask);
    else if (this.#beats++ % BEATS_BETWEEN_GREETINGS === 0) this.#ask(TYPE.greet);
  }

  receive(state: State): void {
    if (!this.#greeted) {
      if (state.greeted && state.tag === this.#tag && this.#questions.has(state.tag)) this.#begin(state);
      return;
    }
    if (!state.greeted) {
      [this.#greeted, this.#beats] = [false, 0];
      this.#ends.onLost();
      this.beat();
      return;
    }
    const taken = (state.expected - this.#confirmed) & 0xff;
    if (taken <= Math.min(MOST_IN_FLIGHT, this.#packets.length)) this.#confirm(taken);
    const before = this.#questions.get(state.tag);
    this.#questions.delete(state.tag);
    if (before !== undefined && before > this.#confirmed) this.#rewind();
    else if (before !== undefined && state.tag === this.#tag) this.#recovering = false;
    else if (state.missed && !this.#recovering) {
      this.#recovering = true;
      this.#ask(TYPE.ask);
    }
    this.#pump();
  }

  #begin(state: State): void {
    [this.#greeted, this.#packets, this.#confirmed, this.#window] = [true, [], 0, state.window];
    this.#rewind();
    this.#ends.onGreeted(state);
  }

  #ask(type: number): void {
    this.#tag = (this.#tag + 1) & 0xff;
    this.#questions.set(this.#tag, this.#confirmed + this.#inFlight);
    this.#ends.write(pack([type, this.#tag]));
  }

  #confirm(count: number): void {
    for (const packet of this.#packets.splice(0, count).slice(0, this.#inFlight)) this.#bytesInFlight -= packet.length;
    this.#inFlight = Math.max(0, this.#inFlight - count);
    this.#confirmed += count;
  }

  #rewind(): void {
    [this.#inFlight, this.#bytesInFlight, this.#recovering] = [0, 0, false];
    this.#questions.clear();
  }

  #pump(): void {
    const first = this.#inFlight;
    while (this.#greeted && !this.#recovering && this.#inFlight < MOST_IN_FLIGHT) {
      const length = this.#packets[this.#inFlight]?.length;
      if (length === undefined || this.#bytesInFlight + length > this.#window) break;
      this.#bytesInFlight += length;
      this.#inFlight++;
    }
    if (this.#inFlight === first) return;
    if (this.drained) this.drains++;
    this.#ends.write(Buffer.concat(this.#packets.slice(first, this.#inFlight)));
  }
}
