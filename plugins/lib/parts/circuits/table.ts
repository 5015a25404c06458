import type { KnownPart } from "../part_types.ts";
import type * as Whole from "./circuit_of.ts";

/** Each type's circuit in a few words, for `PartType.circuit`. The whole circuits are in circuit_of.ts. */
export const CIRCUITS: Readonly<Record<KnownPart["type"], { readonly summary: string }>> = {
  "74hc165": { summary: "10 kΩ from each input to 5 V; CE to ground" },
  "74hc595": { summary: "MR to 5 V; OE to the enable pin, or to ground" },
  cd74hc4067: { summary: "EN to ground" },
  mcp23017: { summary: "SDA and SCL; RESET to 5 V; A0 to A2 set the address" },
  max7219: { summary: "common-cathode digits; 10 µF and 100 nF across its supply" },
  tm1637: { summary: "CLK and DIO; VCC to 5 V" },
  matrix: { summary: "each key from its row to its column; a diode's band towards the row" },
  contact: { summary: "contact, to ground" },
  quadrature: { summary: "A and B; common to ground" },
  analog: { summary: "wiper; ends to 5 V and ground" },
  motion: { summary: "MPU-6050 on SDA and SCL" },
  level: { summary: "470 Ω, LED +, and − to ground" },
  pwm: { summary: "PWM, through a resistor or a driver" },
  servo: { summary: "servo's signal" },
  "three-phase": { summary: "each phase through a half bridge to its winding" },
  stepper: { summary: "coils, or their driver; a zero sensor closes to ground" },
  segments: { summary: "digit" },
  lcd: { summary: "I2C backpack on SDA and SCL" },
  i2c: { summary: "SDA and SCL" },
};

/** What is wired for a part. A plugin's part may bring its own, as `circuit`. Undefined if there is none. */
export const circuitOf: typeof Whole.circuitOf = (part, context) =>
  // Loaded on first use, since flying needs none of them.
  (require("./circuit_of.ts") as typeof Whole).circuitOf(part, context);
