import type { PinReading } from "cockpit/lib/learning";
import type { Pin } from "cockpit/lib/parts";
import type { Keys } from "../../call.ts";

/** `at` is in milliseconds. */
export type TimedReading = PinReading & { readonly at: number };

/** A contact that has closed or opened. */
export interface Move {
  readonly pin: Pin;
  readonly closed: boolean;
  readonly at: number;
}

/** What has moved. */
export interface Control {
  readonly text: string;
  /** The likeliest first. */
  readonly choices: { kind: string; keys: Keys }[];
  readonly hint?: string;
  readonly pins: readonly Pin[];
  /** When it last moved. */
  readonly at: number;
}

/** After this long, another pin that moves is another control. */
export const PAUSE_MS = 2500;
/** A contact that is back within this time sprang back. */
export const SPRING_MS = 2000;

/** "pin 22", or "pins 22, 23 and 24". */
export function onPins(pins: readonly Pin[]): string {
  return pins.length > 1 ? `pins ${pins.slice(0, -1).join(", ")} and ${pins.at(-1)}` : `pin ${pins[0]}`;
}

/** The moves since the last one that fails a test. */
export const lastRun = <T>(moves: readonly T[], belongs: (move: T) => boolean): T[] =>
  moves.slice(moves.findLastIndex((move) => !belongs(move)) + 1);
