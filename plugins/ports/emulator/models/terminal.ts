import type { Pin } from "cockpit/lib/parts";
import type { Chip, Drive } from "../chip/chip.ts";

import type { Reading } from "../messages.ts";

/** Somewhere that a wire can go: a pin of the board, or of a chip on it. Each has what it can do. */
export interface Terminal {
  ground?(closed: boolean): void;
  drive?(): Drive;
  volts?(volts: number): void;
  /** The segments that a digit shows. */
  segments?(): number;
}

/** The emulated board, as the models of its parts reach it. */
export interface EmulatedBoard {
  readonly chip: Chip;
  /** The number of one of the board's own pins. */
  number(pin: Pin | undefined): number;
  terminal(pin: Pin | undefined, offset?: number): Terminal;
}

/** A chip's pins, by number. */
export type Terminals = (number: number) => Terminal;

/** A part on the emulated pins. An output is read, an input is moved, and a chip has pins of its own. */
export interface PartModel {
  read?(): Reading;
  move?(to: Reading): void;
  readonly terminals?: Terminals;
  /** Lets go of its pins. */
  remove?(): void;
}
