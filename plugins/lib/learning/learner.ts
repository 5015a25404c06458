import { type Board, type BoardContext, computed, type ReadonlySignal, signal } from "cockpit";
import type { Pin } from "cockpit/lib/parts";

export type Learning = NonNullable<Board["learning"]>;
export type BoardPin = NonNullable<ReturnType<Learning["pins"]>>[number];
export type PinReading = Parameters<Parameters<Learning["listen"]>[0]>[0];

/** How long a blinking pin is on, and then off. */
export const BLINK_MS = 300;

/** A pin that is to blink. */
export interface Blink {
  readonly pin: Pin;
  readonly activeLow: boolean;
  /** Ends it, and tells the builder any reason. */
  end(reason?: string): void;
}

/** What the editor wants of one board. It outlasts reloads and sessions, and whichever session is running serves it. */
export class Learner {
  /** For a board whose pins are known only once it has connected, and whose session sets this. */
  pins: Learning["pins"] = () => undefined;
  readonly #listeners = signal<readonly ((reading: PinReading) => void)[]>([]);
  readonly #blink = signal<Blink | undefined>();
  /** Where each pin stands, for a listener that comes later. */
  readonly #latest = new Map<string, PinReading>();

  readonly listening: ReadonlySignal<boolean> = computed(() => this.#listeners.value.length > 0);
  /** Changes whenever a listener comes or goes, as they do at each reload. */
  readonly joins: ReadonlySignal<unknown> = this.#listeners;
  /** One at a time, since two lamps that blink tell the builder nothing. */
  readonly blinking: ReadonlySignal<Blink | undefined> = this.#blink;

  /** As `Learning.listen`. */
  readonly listen: Learning["listen"] = (hear, until) => {
    if (until.aborted) return;
    for (const reading of this.#latest.values()) hear(reading);
    this.#listeners.value = [...this.#listeners.peek(), hear];
    until.addEventListener("abort", () => {
      this.#listeners.value = this.#listeners.peek().filter((other) => other !== hear);
      if (!this.listening.peek()) this.#latest.clear();
    });
  };

  /** As `Learning.blink`. */
  readonly blink: NonNullable<Learning["blink"]> = (pin, { activeLow }, until) =>
    new Promise((resolve, reject) => {
      if (until.aborted) return resolve();
      const end = (reason?: string): void => {
        if (this.#blink.peek() === blink) this.#blink.value = undefined;
        if (reason === undefined) resolve();
        else reject(new Error(reason));
      };
      const blink = { pin, activeLow, end };
      until.addEventListener("abort", () => end());
      this.endBlink();
      this.#blink.value = blink;
    });

  endBlink(): void {
    this.#blink.peek()?.end();
  }

  /** For the session: passes a free pin's reading on. A contact that has not moved is passed over. */
  hear(reading: PinReading): void {
    if (!this.listening.peek()) return;
    const key = `${"closed" in reading} ${reading.pin}`;
    if (!("turned" in reading)) {
      if (!("bare" in reading) && Bun.deepEquals(this.#latest.get(key), reading)) return;
      this.#latest.set(key, reading);
    }
    for (const listener of this.#listeners.peek()) listener(reading);
  }
}

/** A board's learner, for its `create`. */
export function learnerOf({ name, kind, shared }: Pick<BoardContext<never>, "name" | "kind" | "shared">): Learner {
  return shared<Learner>((before) => before ?? new Learner(), `learner ${kind} ${name}`);
}
