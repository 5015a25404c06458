import type { Chord } from "./chords.ts";
import type { KeyQueue } from "./key_queue.ts";
import type { Layout } from "./layouts.ts";
import { parseLever } from "./names.ts";
import { PositionEstimator } from "./position_estimator.ts";

interface Lever {
  readonly estimator: PositionEstimator;
  readonly lower: Chord;
  readonly higher: Chord;
  busy: boolean;
}

/** Levers that are moved by tapping keys. Each has one keystroke queued at most, so none can run away. */
export class Levers {
  readonly #levers = new Map<string, Lever>();
  readonly #keyQueue: KeyQueue;
  readonly #options: { readonly layout: Layout; readonly hold: number };
  /** Gives whether typing is on, and if so reports the keystroke. */
  readonly #mayType: (text: string) => boolean;

  constructor(keyQueue: KeyQueue, options: { layout: Layout; hold: number }, mayType: (text: string) => boolean) {
    this.#keyQueue = keyQueue;
    this.#options = options;
    this.#mayType = mayType;
  }

  aim(name: string, target: number): void {
    let lever = this.#levers.get(name);
    if (lever === undefined) {
      const { seconds, ...keys } = parseLever(name, this.#options.layout);
      lever = { ...keys, estimator: new PositionEstimator(1000 * seconds, this.#options.hold), busy: false };
      this.#levers.set(name, lever);
    }
    lever.estimator.aim(target);
    this.#tapNext(lever);
  }

  #tapNext(lever: Lever): void {
    const wanted = lever.busy ? 0 : lever.estimator.next();
    const chord = wanted < 0 ? lever.lower : lever.higher;
    if (wanted === 0 || !this.#mayType(chord.text)) return;
    lever.busy = true;
    this.#keyQueue.tap(chord, Math.abs(wanted), (milliseconds) => {
      lever.busy = false;
      if (milliseconds === undefined) return;
      lever.estimator.moved(Math.sign(wanted) * milliseconds);
      this.#tapNext(lever);
    });
  }
}
