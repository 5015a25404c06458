import { defineDevice } from "cockpit";
import { type Face, type Gauge, PWM_OPTIONS, pwmOutput, rigFeed } from "cockpit/lib/devices";

/** Backlighting, or any lamp whose brightness follows a value. */
export const dimmer = defineDevice({
  name: "dimmer",
  description: "a lamp or backlight whose brightness follows a value",
  options: PWM_OPTIONS,
  ...rigFeed,
  create(options, context): Gauge {
    const { calibrate: _, face: dial, ...output } = pwmOutput(options, context);
    function face(): Face {
      const drawn = dial?.();
      const points = drawn?.type === "dial" ? drawn.points : [];
      return { type: "glow", range: [points[0]?.[0] ?? 0, points.at(-1)?.[0] ?? 1] };
    }
    return { ...output, face };
  },
});
