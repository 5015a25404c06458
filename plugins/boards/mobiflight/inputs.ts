// From a board's messages, which go by name, to the parts on those names.
import type { Session } from "cockpit";
import { repeater } from "cockpit/lib/channels";
import type { Analog } from "cockpit/lib/parts";
import type { Input } from "./codec.ts";
import type { Placed } from "./placing.ts";

/** The board averages over 80 ms and reports every 50, so on its way to one level a ladder reports others. */
const SETTLING_MS = 120;

const keyOf = (type: Input["type"], name: string, channel?: number): string => `${type} ${channel ?? ""} ${name}`;

export class Inputs {
  readonly #session: Session;
  /** Where each contact and pot was last said to be, whether or not a part is on it. */
  readonly #latest = new Map<string, Input>();
  readonly #readers = new Map<string, (input: Input) => void>();

  constructor(session: Session) {
    this.#session = session;
  }

  get latest(): Iterable<Input> {
    return this.#latest.values();
  }

  receive(input: Input): void {
    const key = keyOf(input.type, input.name, input.type === "channel" ? input.channel : undefined);
    if (input.type !== "encoder") this.#latest.set(key, input);
    this.#readers.get(key)?.(input);
  }

  /** Gives a part its present state, and each change. Gives the function that stops that, or nothing for an output. */
  start({ part, on, numbers: [channel] }: Placed): (() => void) | undefined {
    switch (part.type) {
      case "contact": {
        const key = keyOf(channel === undefined ? "button" : "channel", on.name, channel);
        const stop = this.#listen(key, (input) => {
          if ("closed" in input) part.closed.value = input.closed;
        });
        // Otherwise a press would pass for a button that was already down, with firmware that does not resend it.
        if (part.springsOpen && part.closed.peek() === undefined) part.closed.value = false;
        return () => stop(part.closed);
      }
      case "quadrature": {
        part.count.value = 0;
        const stop = this.#listen(keyOf("encoder", on.name), (input) => {
          if (input.type !== "encoder") return;
          if (part.fast) part.fast.value = input.fast;
          part.count.value = (part.count.peek() ?? 0) + input.detents;
        });
        return () => stop(part.count);
      }
      case "analog":
        return this.#analog(part, on.name);
      default:
        return undefined;
    }
  }

  #analog(part: Analog, name: string): () => void {
    const stopped = new AbortController();
    const give = repeater(part, { ...this.#session, signal: stopped.signal });
    let timer: Timer | undefined;
    const stop = this.#listen(keyOf("analog", name), (input) => {
      if (input.type !== "analog") return;
      clearTimeout(timer);
      if (part.discrete && part.reading.peek()) timer = setTimeout(give, SETTLING_MS, input.counts);
      else give(input.counts);
    });
    return () => {
      clearTimeout(timer);
      stopped.abort();
      stop(part.reading);
    };
  }

  #listen(key: string, read: (input: Input) => void): (state: { value: unknown }) => void {
    this.#readers.set(key, read);
    const latest = this.#latest.get(key);
    if (latest) read(latest);
    return (state) => {
      this.#readers.delete(key);
      state.value = undefined;
    };
  }
}
