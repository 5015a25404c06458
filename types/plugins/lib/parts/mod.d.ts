/**
 * What devices wire to boards. A part is data and signals: the device and the board each work one
 * end, and know nothing else of one another. On a virtual board, its `twin` is the emulated hardware.
 * @module
 */
import type { Expander, Multiplexer, SegmentDriver, ShiftIn, ShiftOut } from "./chips.js";
import type { Analog, Contact, Motion, Quadrature } from "./inputs.js";
import type { Lcd, Level, Pwm, Segments, Servo, Stepper, ThreePhase } from "./outputs.js";
export * from "./chips.js";
export * from "./deprecated.js";
export * from "./glass.js";
export { Handover, keepsSession, type PartsDiff } from "./handover.js";
export * from "./inputs.js";
export * from "./outputs.js";
export * from "./pin.js";
export { plainPart } from "./relay.js";
/** A chip that gives a board more pins, named `CHIP.NUMBER`. */
export type ChipPart = ShiftIn | ShiftOut | Multiplexer | Expander | SegmentDriver;
/** Every part of this module; tell them apart by `type`. */
export type KnownPart = Contact | Quadrature | Analog | Motion | Level | Pwm | Servo | ThreePhase | Stepper | Segments | Lcd | ChipPart;
