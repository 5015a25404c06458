import { MOST_CHORDS } from "./chords.ts";

const WINDOW_MS = 30_000;
const QUIET_MS = 2000;

/** Stops keys that come faster than a hand gives them, as from a loose wire, until they have ceased for `QUIET_MS`. */
export class RunawayGuard {
  readonly #most: number;
  #times: number[] = [];
  #cut = false;

  /** `most` is the keystrokes in half a minute. */
  constructor(most: number) {
    this.#most = most;
  }

  /** Judges one more keystroke. It gives "cut" only for the first that is too many. */
  judge(backlog: number, now = performance.now()): "fine" | "cut" | "still cut" {
    if (this.#cut && now - (this.#times.at(-1) ?? 0) < QUIET_MS) {
      this.#times = [now];
      return "still cut";
    }
    this.#times = this.#cut ? [now] : [...this.#times.filter((time) => now - time < WINDOW_MS), now];
    this.#cut = backlog > MOST_CHORDS || this.#times.length > this.#most;
    return this.#cut ? "cut" : "fine";
  }
}
