import { defineDevice } from "cockpit";
import { PWM_OPTIONS, pwmOutput, rigFeed } from "cockpit/lib/devices";

/** A moving-coil instrument behind a resistor. Its own inertia smooths the PWM. */
export const meter = defineDevice({
  name: "meter",
  description: "a moving-coil gauge on a PWM pin",
  options: PWM_OPTIONS,
  ...rigFeed,
  create: pwmOutput,
});
