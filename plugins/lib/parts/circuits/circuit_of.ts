import type { Part } from "cockpit";
import type { Glass } from "../glass.ts";
import type { KnownPart } from "../part_types.ts";
import { expanderCircuit, multiplexerCircuit, shiftInCircuit, shiftOutCircuit } from "./chips.ts";
import type { Circuit, CircuitContext } from "./circuit.ts";
import { max7219Circuit, tm1637Circuit } from "./digits.ts";
import { analogCircuit, contactCircuit, encoderCircuit, motionCircuit } from "./inputs.ts";
import { matrixCircuit } from "./matrix.ts";
import { servoCircuit, stepperCircuit, threePhaseCircuit } from "./motors.ts";
import { i2cCircuit, lampCircuit, lcdCircuit, pwmCircuit } from "./outputs.ts";
import { screenCircuit } from "./screen.ts";

type Wired = KnownPart | Glass;
type Describe<P> = (part: P, context: CircuitContext) => Circuit | undefined;

/** The compiler refuses a type of part that has no circuit here. */
const BY_TYPE: { readonly [Type in Wired["type"]]: Describe<Wired & { type: Type }> } = {
  "74hc165": shiftInCircuit,
  "74hc595": shiftOutCircuit,
  cd74hc4067: multiplexerCircuit,
  mcp23017: expanderCircuit,
  max7219: max7219Circuit,
  tm1637: tm1637Circuit,
  matrix: matrixCircuit,
  contact: contactCircuit,
  quadrature: encoderCircuit,
  analog: analogCircuit,
  motion: motionCircuit,
  level: lampCircuit,
  pwm: pwmCircuit,
  servo: servoCircuit,
  "three-phase": threePhaseCircuit,
  stepper: stepperCircuit,
  // Digits are part of their driver's module.
  segments: () => undefined,
  lcd: lcdCircuit,
  i2c: i2cCircuit,
  glass: screenCircuit,
};

/** As in table.ts, which exports it. */
export function circuitOf(part: Part & { readonly circuit?: Circuit }, context: CircuitContext): Circuit | undefined {
  if (part.circuit || !Object.hasOwn(BY_TYPE, part.type)) return part.circuit;
  return (BY_TYPE[part.type as Wired["type"]] as Describe<Part>)(part, context);
}
