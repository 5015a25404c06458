// Where a value puts a servo or a stepper. MobiFlight cuts the value's decimals off first.
import { MAX_STEP_RATE } from "cockpit/lib/parts";
import { CannotImport } from "../cannot_import.ts";
import type { Keys } from "../keys.ts";
import type { ServoDisplay, StepperDisplay } from "../project.ts";
import { roundEven } from "./dotnet.ts";
import { limits, rounded } from "./numbers.ts";
import { type Term, written } from "./term.ts";
import { asNumber } from "./texts.ts";

const SERVO_DEGREES = 180;
// The limits of a stepper's options.
const MOST_TURNS = 100;
const MOST_STEPS = 2e6;
/** With which MobiFlight's firmware starts, in steps and seconds. */
const USUAL = { speed: 400, acceleration: 800 };

const tidy = (number: number): number => Number(number.toPrecision(7)) + 0;
const clamp = (number: number, least: number, most: number): number => Math.min(Math.max(number, least), most);
const wholePart = (value: Term): Term => rounded("trunc", asNumber(value));

/** MobiFlight adds `min` to the angle, and does not stop at `max`. The range is the values that give 0° and 180°. */
export function servoKeys(value: Term, { min, max, percent }: ServoDisplay): Keys {
  const degrees = roundEven((SERVO_DEGREES * percent) / 100);
  if (min === max || degrees === 0)
    throw new CannotImport("its servo cannot move, since its min and max are the same, or its rotation is 0 %");
  const valueAt = (angle: number): number => tidy(min + ((angle - min) * (max - min)) / degrees);
  return { shows: written(wholePart(value)), range: [valueAt(0), valueAt(SERVO_DEGREES)] };
}

/**
 * MobiFlight's stepper has no end to its travel, so this has as many turns as the value can need, or as the device allows.
 * One that finds its zero with a sensor cannot go below it.
 */
function travel(number: Term, perTurn: number, stepsPerTurn: number, hasSensor: boolean): Keys {
  const most = Math.min(MOST_TURNS, Math.floor(MOST_STEPS / stepsPerTurn));
  const [low, high] = limits(number).map((end) => end / perTurn) as [number, number];
  const back = hasSensor ? 0 : clamp(Math.ceil(-low), 0, Math.floor(most / 2));
  const forward = clamp(Math.ceil(high), 1, most - back);
  return {
    sweep: (back + forward) * 360,
    range: [tidy(-back * perTurn), tidy(forward * perTurn)],
    rest: back > 0 ? 0 : undefined,
  };
}

export function stepperKeys(value: Term, display: StepperDisplay, { hasSensor = false } = {}): Keys {
  const { inputRev, outputRev, compass } = display;
  if (inputRev === 0 || outputRev === 0) throw new CannotImport("its stepper cannot move, since a turn is given as 0");
  const stepsPerTurn = clamp(Math.abs(outputRev), 12, 100_000);
  if (compass && stepsPerTurn !== Math.abs(outputRev))
    throw new CannotImport(`its compass card has ${outputRev} steps in a turn, and Cockpit takes 12 to 100,000`);
  const perTurn = (inputRev * stepsPerTurn) / outputRev;
  const number = wholePart(value);
  const inDegrees = (steps: number, most: number): number =>
    clamp(Number(((steps * 360) / stepsPerTurn).toPrecision(4)), 1, most);
  return {
    shows: written(number),
    stepsPerTurn,
    home: hasSensor ? undefined : "none",
    ...(compass
      ? { wrap: true, range: [0, tidy(Math.abs(perTurn))] }
      : travel(number, Math.abs(perTurn), stepsPerTurn, hasSensor)),
    reverse: perTurn < 0 || undefined,
    speed: inDegrees(display.speed || USUAL.speed, Math.min(10_000, Math.floor((360 * MAX_STEP_RATE) / stepsPerTurn))),
    acceleration: inDegrees(display.acceleration || USUAL.acceleration, 100_000),
  };
}
