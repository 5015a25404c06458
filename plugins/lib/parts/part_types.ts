// Each type of part, described once. The chips' descriptions are in chips.ts, and the circuits in circuits/.
import type { Part } from "cockpit";
import { CHIP_TYPES, type ChipPart } from "./chips.ts";
import { CIRCUITS } from "./circuits/table.ts";
import type { I2cChip } from "./i2c.ts";
import { type Analog, type Contact, DEFAULT_DEBOUNCE, type Motion, type Quadrature } from "./inputs.ts";
import type { Lcd, Level, Pwm, Segments, Servo, Stepper, ThreePhase } from "./outputs.ts";
import type { ChipPlace, PartTable, PartType, PartTypes } from "./part_type.ts";
import { type Pin, splitChipPin } from "./pin.ts";

/** Every part of this module; tell them apart by `type`. */
export type KnownPart =
  | Contact
  | Quadrature
  | Analog
  | Motion
  | Level
  | Pwm
  | Servo
  | ThreePhase
  | Stepper
  | Segments
  | Lcd
  | I2cChip
  | ChipPart;

const TABLE: PartTable<KnownPart> = {
  ...CHIP_TYPES,
  contact: {
    direction: "input",
    signals: ["closed"],
    pin: () => ({ as: "contact" }),
    check({ pins, springsOpen }, claims, [chip]) {
      const warning = chip && !springsOpen && partTypeOf(chip)?.chip?.switchWarning?.(chip);
      if (warning) claims.warn(pins[0], warning);
    },
    removal: "frees-pins",
  },
  quadrature: {
    direction: "input",
    signals: ["fast", "count"],
    pin(part, _, board) {
      const chip = board.chipAt(part.pins[0]?.pin ?? "");
      // Debouncing does not make a plain contact of it on a chip that takes no encoders.
      const refused = chip && partTypeOf(chip)?.chip?.refusal("encoder", chip, board);
      return { as: encoderDebounce(part, chip) > 0 && !refused ? "contact" : "encoder" };
    },
    check(part, claims, [chip, other]) {
      const [a = 0, b = 0] = part.pins.map(({ pin }) => splitChipPin(pin)?.number);
      const warning = chip && encoderDebounce(part, chip) === 0 && partTypeOf(chip)?.chip?.encoderWarning?.(a, b);
      const apart = "an encoder's two pins must be read together. Put both on the board, or both on one chip";
      if (chip !== other) claims.refuse(part.pins[0], () => apart);
      else if (warning && part.pins[0]) claims.warn(part.pins[0], warning);
    },
    limit: { name: "encoders", small: 8, large: 32 },
    removal: "keeps-pins",
  },
  analog: {
    direction: "input",
    signals: ["reading"],
    pin: () => ({ as: "analog" }),
    limit: { name: "analog inputs", small: 16, large: 48 },
    removal: "frees-pins",
  },
  motion: {
    direction: "input",
    signals: ["sample"],
    i2c: ({ address }) => address,
    check({ pins }, claims) {
      if (pins[0]) claims.refuse(pins[0], () => 'here the sensor is an MPU-6050 on the I2C pins. Leave out "pins"');
    },
    limit: { name: "motion sensors", small: 1, large: 1 },
    removal: "needs-reset",
  },
  level: {
    direction: "output",
    pin: ({ activeLow }) => ({ as: "on-off", restsHigh: activeLow }),
    removal: "frees-pins",
  },
  pwm: {
    direction: "output",
    pin: () => ({ as: "pwm" }),
    removal: "frees-pins",
  },
  servo: {
    direction: "output",
    pin: () => ({ as: "servo" }),
    limit: { name: "servos", small: 8, large: 24 },
    removal: "frees-pins",
  },
  "three-phase": {
    direction: "output",
    pin: (_, index) => ({ as: index < 3 ? "fast-pwm" : "low-at-start" }),
    limit: { name: "three-phase gauges", small: 1, large: 4 },
    removal: "needs-reset",
  },
  stepper: {
    direction: "output",
    pin: ({ home, pins }, index) => ({ as: home === "sensor" && index === pins.length - 1 ? "pulled-up" : "digital" }),
    limit: { name: "steppers", small: 4, large: 10 },
    removal: "keeps-pins",
  },
  segments: {
    direction: "output",
    pin: ({ width }) => ({ as: "digit", width }),
    removal: "frees-pins",
  },
  lcd: {
    direction: "output",
    i2c: ({ address }) => address,
    limit: { name: "LCDs", small: 1, large: 4 },
    removal: "needs-reset",
  },
  i2c: {
    direction: "output",
    signals: ["received"],
    i2c: ({ address }) => address,
    limit: { name: "I2C chips of plugins", small: 2, large: 8 },
    removal: "needs-reset",
  },
};

/** The description of each type of part. */
export const PART_TYPES = Object.fromEntries(
  Object.entries(TABLE).map(([name, type]) => [
    name,
    { ...type, circuit: CIRCUITS[name as KnownPart["type"]].summary },
  ]),
) as PartTypes<KnownPart>;

/** A part's description. Undefined for a type that is not one of this module's. */
export function partTypeOf({ type }: Part): PartType | undefined {
  return Object.hasOwn(PART_TYPES, type) ? PART_TYPES[type as KnownPart["type"]] : undefined;
}

/** Which of a chip's pins a name such as "keys.R1C2" means. */
export function placeOnChip(chip: Part, pin: Pin): ChipPlace {
  const name = String(pin).slice(String(pin).lastIndexOf(".") + 1);
  return partTypeOf(chip)?.chip?.locate?.(name, chip) ?? { number: splitChipPin(pin)?.number ?? Number.NaN };
}

/** Whether a part is one that the user moves. Its twin is then set from this side, and not read from the emulated pins. */
export const isInput = (part: Part): boolean => partTypeOf(part)?.direction === "input";

/** The keys of the signals that boards set, with that of a screen's glass. */
export const SIGNALS = [
  ...Object.values(PART_TYPES).flatMap(({ signals }) => signals ?? []),
  "sent",
] as readonly string[] as readonly ["closed", "count", "reading", "sample", "received", "sent"];

/**
 * Most encoders need no debouncing, since a glitch cannot fake a whole detent. On a chip it can if every step is a
 * detent, or if the two wires are read at different moments, as a multiplexer reads them.
 */
export function encoderDebounce({ debounce = 0, stepsPerDetent }: Quadrature, chip: Part | undefined): number {
  const needed = chip !== undefined && (stepsPerDetent === 1 || partTypeOf(chip)?.chip?.readsInTurn);
  return needed ? Math.max(debounce, DEFAULT_DEBOUNCE) : debounce;
}
