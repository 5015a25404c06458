import type { Part } from "cockpit";
import { type ChipPart } from "./chips.js";
import type { I2cChip } from "./i2c.js";
import { type Analog, type Contact, type Motion, type Quadrature } from "./inputs.js";
import type { Lcd, Level, Pwm, Segments, Servo, Stepper, ThreePhase } from "./outputs.js";
import type { ChipPlace, PartType, PartTypes } from "./part_type.js";
import { type Pin } from "./pin.js";
/** Every part of this module; tell them apart by `type`. */
export type KnownPart = Contact | Quadrature | Analog | Motion | Level | Pwm | Servo | ThreePhase | Stepper | Segments | Lcd | I2cChip | ChipPart;
/** The description of each type of part. */
export declare const PART_TYPES: PartTypes<KnownPart>;
/** A part's description. Undefined for a type that is not one of this module's. */
export declare function partTypeOf({ type }: Part): PartType | undefined;
/** Which of a chip's pins a name such as "keys.R1C2" means. */
export declare function placeOnChip(chip: Part, pin: Pin): ChipPlace;
/** Whether a part is one that the user moves. Its twin is then set from this side, and not read from the emulated pins. */
export declare const isInput: (part: Part) => boolean;
/** The keys of the signals that boards set, with that of a screen's glass. */
export declare const SIGNALS: readonly ["closed", "count", "reading", "sample", "received", "sent"];
/**
 * Most encoders need no debouncing, since a glitch cannot fake a whole detent. On a chip it can if every step is a
 * detent, or if the two wires are read at different moments, as a multiplexer reads them.
 */
export declare function encoderDebounce({ debounce, stepsPerDetent }: Quadrature, chip: Part | undefined): number;
