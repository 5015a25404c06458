import { clamp, fastestN2, modulo, RADIANS, type Shared, type System } from "./system.ts";

/** The speed of sound at sea level, which the demo takes for every height. */
export const KNOTS_IN_MACH = 661;
const STANDARD_INHG = 29.92;
/** It blows down the runway. */
const WIND_KNOTS = 5;
/** Where the take-off begins. */
const [LATITUDE, LONGITUDE] = [53.25, -4.53];

/** True airspeed gains 2 % in each thousand feet. */
export const trueOverIndicated = (feet: number): number => 1 + feet / 50_000;

/** The flight instruments that follow from the pilot's path. */
export function instruments(shared: Shared): System {
  const { state } = shared;
  let gyroError = 0;
  const airborne = (): boolean => shared.height > 0;
  const trueKnots = (): number => state["flight/knots"] * trueOverIndicated(shared.height);
  const g = (): number => 1 / Math.cos(state["flight/bank"] * RADIANS);
  const headwind = (): number => WIND_KNOTS * Math.cos(state["flight/heading"] * RADIANS);
  return {
    initial: { "flight/barometer": STANDARD_INHG },
    gauges: {
      "flight/true-knots": trueKnots,
      "flight/ground-knots": () => Math.max(0, trueKnots() - headwind()),
      "flight/mach": () => trueKnots() / KNOTS_IN_MACH,
      "flight/feet": () => shared.height + 1000 * (state["flight/barometer"] - STANDARD_INHG),
      "flight/radio-feet": () => shared.height,
      "flight/on-ground": () => !airborne(),
      "flight/turn-rate": () => clamp(shared.turn, -6, 6),
      "flight/slip": () => (airborne() ? clamp(shared.turn / 60 - state["controls/rudder"], -1, 1) : 0),
      "flight/angle-of-attack": () => (airborne() ? Math.min(30, 3 * g() * (150 / state["flight/knots"]) ** 2) : 0),
      "flight/g": g,
      "flight/gyro-heading": () => modulo(state["flight/heading"] + gyroError, 360),
      "flight/latitude": () => clamp(LATITUDE + shared.north / 60, -90, 90),
      "flight/longitude": () => modulo(LONGITUDE + shared.east / 60 / Math.cos(LATITUDE * RADIANS) + 180, 360) - 180,
      "flight/outside-celsius": () => Math.max(-56.5, 15 - shared.height / 505),
      "flight/wind-knots": () => WIND_KNOTS,
      "flight/wind-from": () => 0,
      "flight/suction": () => Math.min(5, fastestN2(shared) / 11),
    },
    buttons: { "flight/gyro-heading-up": () => gyroError++, "flight/gyro-heading-down": () => gyroError-- },
  };
}
