import type { KnownPart } from "cockpit/lib/parts";
import type { PlacedChip, PlacedPart } from "cockpit/lib/pins";
import type { BoardIo, PartIo } from "./board_io.ts";
import { expander, expanderOutputs, matrix, multiplexer, multiplexerPullUps, shiftRegisters } from "./chips.ts";
import { lcd, max7219, segments, tm1637 } from "./displays.ts";
import { i2cChip } from "./i2c.ts";
import { analog, contact, quadrature } from "./inputs.ts";
import { motion } from "./motion.ts";
import { stepper, threePhase } from "./motors.ts";
import { level, pwm, servo } from "./outputs.ts";

interface PartDriver<P> {
  /** Sends a part's set-up to a connected board, and sets its traffic going. */
  start(part: P, io: PartIo): void;
  /** True if StandardFirmata can do it too, on the board's own pins. */
  readonly stock?: boolean;
  /** The first minor version of the panel firmware that can do it, if the very first cannot. */
  readonly sinceMinor?: number;
  /** A bit for each pin of a chip whose set-up depends on its pins' functions. A change in them needs a reset. */
  modes?(chip: PlacedChip): number;
}

export const DRIVERS: { readonly [Type in KnownPart["type"]]: PartDriver<KnownPart & { type: Type }> } = {
  contact: { start: contact, stock: true },
  analog: { start: analog, stock: true },
  level: { start: level, stock: true },
  pwm: { start: pwm, stock: true },
  servo: { start: servo, stock: true },
  quadrature: { start: quadrature },
  motion: { start: motion },
  "three-phase": { start: threePhase },
  stepper: { start: stepper },
  segments: { start: segments },
  lcd: { start: lcd },
  i2c: { start: i2cChip, sinceMinor: 2 },
  "74hc165": { start: shiftRegisters },
  "74hc595": { start: shiftRegisters },
  cd74hc4067: { start: multiplexer, modes: multiplexerPullUps },
  mcp23017: { start: expander, modes: expanderOutputs },
  max7219: { start: max7219 },
  tm1637: { start: tm1637, sinceMinor: 3 },
  matrix: { start: matrix, sinceMinor: 3 },
};

export function startPart(board: BoardIo, placed: PlacedPart): void {
  const driver: PartDriver<KnownPart> = DRIVERS[placed.part.type];
  driver.start(placed.part, board.add(placed));
}
