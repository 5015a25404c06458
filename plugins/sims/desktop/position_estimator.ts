/** No stroke is longer, so that other keys get their turns. */
const LONGEST_STROKE_MS = 120;
/** The error grows by the first, as a share of the distance moved. The second is the least error after any move. */
const [ERROR_RATE, LEAST_OVERRUN] = [0.6, 0.1];

/**
 * Estimates where the simulator has a lever that two keys move at a steady rate, from how long each key was down. At a
 * stop the key is held on for as long as the estimate could be wrong by, after which the position is known exactly.
 */
export class PositionEstimator {
  readonly #travelMs: number;
  readonly #shortestMs: number;
  /** All are shares of the travel. */
  #estimate: number | undefined;
  #target = 0;
  #maxError = 1;

  constructor(travelMs: number, shortestMs: number) {
    this.#travelMs = travelMs;
    this.#shortestMs = shortestMs;
  }

  aim(target: number): void {
    this.#target = target;
    this.#estimate ??= target;
  }

  /** The milliseconds to hold a key for, negative for the one that lowers it; or 0 if it is as near as it can get. */
  next(): number {
    const distance = this.#target - (this.#estimate ?? this.#target);
    const atStop = this.#target === 0 || this.#target === 1;
    const wanted = this.#travelMs * (atStop ? distance + Math.sign(this.#target - 0.5) * this.#maxError : distance);
    if (Math.abs(wanted) < (atStop ? 1e-6 : 0.6 * this.#shortestMs)) return 0;
    return Math.sign(wanted) * Math.max(this.#shortestMs, Math.min(Math.abs(wanted), LONGEST_STROKE_MS));
  }

  /** Notes how long a key was really down, with the same sign. */
  moved(milliseconds: number): void {
    const [from, share] = [this.#estimate ?? 0, milliseconds / this.#travelMs];
    this.#estimate = Math.min(Math.max(from + share, 0), 1);
    const travelled = Math.abs(this.#estimate - from);
    if (travelled > 0) this.#maxError = Math.min(1, Math.max(this.#maxError, LEAST_OVERRUN) + ERROR_RATE * travelled);
    this.#maxError = Math.max(0, this.#maxError - (Math.abs(share) - travelled));
  }
}
