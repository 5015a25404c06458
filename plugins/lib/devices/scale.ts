import type { Range, ReadonlySignal } from "cockpit";
import type { Route } from "cockpit/lib/parts";

/** Straight lines through points, whose numbers are in one list, from the lowest x. Beyond its ends, it stays at them. */
export function interpolate(line: readonly number[], x: number): number {
  let fromX = 0;
  let fromY = 0;
  for (let at = 0; at < line.length; at += 2) {
    const toX = line[at] ?? 0;
    const toY = line[at + 1] ?? 0;
    if (toX >= x) return at > 0 ? fromY + ((toY - fromY) * (x - fromX)) / (toX - fromX) : toY;
    fromX = toX;
    fromY = toY;
  }
  return fromY;
}

/** What is done to a position after the scale, in this order. */
export interface Adjustment {
  readonly offset?: number;
  /** What the offset keeps within. Left out, it is the dial's. */
  readonly travel?: Range;
  /** The position while there is no value. */
  readonly rest?: number | undefined;
  readonly divisor?: number;
}

/** The way from a value to its position. It is one object, since it is visited for every value. */
export class Scale implements Route<number | undefined> {
  readonly #line: readonly number[];
  readonly #offset: number;
  readonly #low: number;
  readonly #high: number;
  readonly #divisor: number;
  readonly #rest: number | undefined;
  readonly #onNumber: ((number: number) => void) | undefined;

  constructor(
    readonly input: ReadonlySignal<unknown>,
    line: readonly number[],
    { offset = 0, travel: [low, high] = [-Infinity, Infinity], rest, divisor = 1 }: Adjustment,
    onNumber?: (number: number) => void,
  ) {
    // A copy lies next to the other outputs' in memory.
    this.#line = line.slice();
    this.#offset = offset;
    this.#low = low;
    this.#high = high;
    this.#divisor = divisor;
    this.#rest = rest && rest / divisor;
    this.#onNumber = onNumber;
  }

  convert(value: unknown): number | undefined {
    const number = Number(value);
    if (!Number.isFinite(number)) return this.#rest;
    this.#onNumber?.(number);
    const position = interpolate(this.#line, number);
    if (this.#offset === 0) return position / this.#divisor;
    return Math.min(Math.max(position + this.#offset, this.#low), this.#high) / this.#divisor;
  }
}
