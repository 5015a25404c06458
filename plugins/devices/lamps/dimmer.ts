import { defineDevice, type Range, type Source } from "cockpit";
import {
  brief,
  type Face,
  finite,
  type Light,
  lampTest,
  missingKey,
  PWM_OPTIONS,
  pwmOutput,
  rigFeed,
  type Shown,
} from "cockpit/lib/devices";

/** Backlighting, or any lamp whose brightness follows a value. */
export const dimmer = defineDevice({
  name: "dimmer",
  description: "a lamp or backlight whose brightness follows a value",
  options: PWM_OPTIONS,
  rivals: rigFeed.rivals,
  bindingKeys: { shows: "value", power: "value", test: "value" },
  bind(handle: Light<number>, { shows, ...options }) {
    if (shows === undefined) throw missingKey('"shows"');
    handle.shows(shows as Source<number>, options);
  },
  create(options, context): Shown<Light<number>> {
    const {
      calibrate: _,
      face: dial,
      ...output
    } = pwmOutput(options, context, (source, scale) => {
      const { tested, shows } = lampTest(context, source);
      // A calibration may stop short of 100 % to spare the lamps, so the test does too.
      const brightest = (): Range => scale.points().reduce((a, b) => (b[1] > a[1] ? b : a));
      const value = (): number | undefined => (tested.value ? brightest()[0] : finite(source.read()));
      return { handle: { shows }, position: () => scale.position(value()), value, text: () => brief(value()) };
    });
    function face(): Face {
      const drawn = dial?.();
      const points = drawn?.type === "dial" ? drawn.points : [];
      return { type: "glow", range: [points[0]?.[0] ?? 0, points.at(-1)?.[0] ?? 1] };
    }
    return { ...output, face };
  },
});
