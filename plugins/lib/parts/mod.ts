/**
 * What devices wire to boards. A part is data and signals: the device and the board each work one
 * end, and know nothing else of one another. On a virtual board, its `twin` is the emulated hardware.
 * @module
 */
import type { Expander, Multiplexer, SegmentDriver, ShiftIn, ShiftOut } from "./chips.ts";
import type { Analog, Contact, Motion, Quadrature } from "./inputs.ts";
import type { Lcd, Level, Pwm, Segments, Servo, Stepper, ThreePhase } from "./outputs.ts";

export * from "./chips.ts";
export * from "./deprecated.ts";
export * from "./glass.ts";
export * from "./inputs.ts";
export * from "./outputs.ts";
export * from "./pin.ts";
export { plainPart } from "./reload/forward.ts";
export { Handover, keepsSession, type PartsDiff } from "./reload/handover.ts";

/** A chip that gives a board more pins, named `CHIP.NUMBER`. */
export type ChipPart = ShiftIn | ShiftOut | Multiplexer | Expander | SegmentDriver;

/** Every part of this module; tell them apart by `type`. */
export type KnownPart =
  Contact | Quadrature | Analog | Motion | Level | Pwm | Servo | ThreePhase | Stepper | Segments | Lcd | ChipPart;
