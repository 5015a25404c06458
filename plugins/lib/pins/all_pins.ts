import type { BoardPin } from "cockpit/lib/learning";
import type { Pin } from "cockpit/lib/parts";
import { SEGMENT_LETTERS } from "cockpit/lib/parts";
import type { PlacedChip, PlacedPart } from "./allocator.ts";
import { type BoardModel, pinLabel } from "./models.ts";

/** One of a board's own pins, as a rig writes it. */
export const ownPin = ({ firstAnalog }: BoardModel, number: number): Pin =>
  number < firstAnalog ? number : pinLabel(number, firstAnalog);

/** One of a chip's pins, as a rig writes it. */
export const chipPin = ({ part, pins }: PlacedChip, number: number): string =>
  `${part.name}.${pins.label?.(number, part) ?? number}`;

function pinsOfChip(chip: PlacedChip): BoardPin[] {
  const whole = Array.from({ length: chip.size }, (_, number) => ({ pin: chipPin(chip, number) }));
  const segments = chip.pins.hasSegments ? SEGMENT_LETTERS : [];
  return [...whole, ...whole.flatMap(({ pin }) => segments.map((segment) => ({ pin: pin + segment, scarce: true })))];
}

/** Every pin of a board and of its chips. */
export function allPins(model: BoardModel, placed: readonly PlacedPart[]): BoardPin[] {
  const own = [...new Set([...model.digital, ...model.analog])].map((number) => ({
    pin: ownPin(model, number),
    scarce: number < 2 || number >= model.firstAnalog || number === model.led?.pin || model.i2c.includes(number),
  }));
  return [...own, ...placed.flatMap(({ chip }) => (chip ? pinsOfChip(chip) : []))];
}
