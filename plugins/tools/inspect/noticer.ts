// Tells what a click has changed from what moves by itself. It has no clock: the time is given with each call.
import type { NameEntry, Scalar } from "cockpit";

/** A change is over when its value has stood for this long. What never stands still is never named. */
const SETTLE_MS = 500;
/** A change is held back for no longer than this while others are going on. */
const LONGEST_WAIT_MS = 1500;
/** A fraction that has moved by less than this share of itself, or of 1, is drifting. */
const DRIFT = 0.005;

export interface Change {
  readonly entry: NameEntry;
  readonly from: Scalar;
  /** The same as `from` for a button, which has gone there and back. */
  readonly to: Scalar;
}

interface Watched {
  value: Scalar;
  /** It changed while nothing was being touched. */
  restless: boolean;
  moving?: { readonly from: Scalar; readonly began: number; lastAt: number } | undefined;
}

const isFraction = (value: Scalar): value is number => typeof value === "number" && !Number.isInteger(value);

function isDrift({ from, to }: Change): boolean {
  if (!isFraction(from) && !isFraction(to)) return false;
  return Math.abs(Number(to) - Number(from)) < DRIFT * Math.max(Math.abs(Number(from)), 1);
}

/** A control comes before what follows from it, and a switch before a needle. */
const rank = ({ entry, from, to }: Change): number =>
  2 * Number(entry.use === "read") + Number(isFraction(from) || isFraction(to));

export class Noticer {
  /** While true, whatever changes is taken to move by itself. */
  learning = true;
  readonly #watched = new Map<string, Watched>();
  readonly #moving = new Map<Watched, NameEntry>();

  get count(): number {
    return this.#watched.size;
  }

  note(entry: NameEntry, value: Scalar, now: number): void {
    const key = `${entry.use} ${entry.name}`;
    const watched = this.#watched.get(key) ?? { value, restless: false };
    this.#watched.set(key, watched);
    if (watched.value === value) return;
    watched.restless ||= this.learning;
    if (!watched.restless) {
      watched.moving = { from: watched.value, began: now, ...watched.moving, lastAt: now };
      this.#moving.set(watched, entry);
    }
    watched.value = value;
  }

  /** The changes that are over, the likeliest first. Those of one click come together. */
  settled(now: number): Change[] {
    const stillFor = ({ moving }: Watched): number => now - (moving?.lastAt ?? now);
    const all = [...this.#moving];
    const still = all.filter(([watched]) => stillFor(watched) >= SETTLE_MS);
    if (still.length < all.length && still.every(([watched]) => stillFor(watched) < LONGEST_WAIT_MS)) return [];
    const changes = still.map(([watched, entry]) => {
      const { from = watched.value, began = now } = watched.moving ?? {};
      watched.moving = undefined;
      this.#moving.delete(watched);
      return { entry, from, to: watched.value, began };
    });
    return changes
      .filter((change) => !isDrift(change))
      .sort((a, b) => rank(a) - rank(b) || a.began - b.began)
      .map(({ entry, from, to }) => ({ entry, from, to }));
  }
}
