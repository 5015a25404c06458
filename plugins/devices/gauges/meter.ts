import { defineDevice } from "cockpit";
import { type Gauge, PWM_OPTIONS, pwmOutput, rigFeed } from "cockpit/lib/devices";
import { REST_OPTION, restPosition, trimmer } from "./trim.ts";

/** A moving-coil instrument behind a resistor. Its own inertia smooths the PWM. */
export const meter = defineDevice({
  name: "meter",
  description: "a moving-coil gauge on a PWM pin",
  options: { ...PWM_OPTIONS, ...REST_OPTION },
  ...rigFeed,
  create: (options, context): Gauge =>
    pwmOutput(options, context, (_source, dial) => {
      const rest = restPosition(dial, options.rest);
      const { offset, control: trim } = trimmer(context, 100);
      return { adjustment: () => ({ offset: offset.value, rest }), controls: { trim } };
    }),
});
