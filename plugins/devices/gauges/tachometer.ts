import { between, computed, defineDevice, oneOf, v } from "cockpit";
import {
  type Ask,
  createDial,
  dialOptions,
  feed,
  fixed,
  type Gauge,
  gauge,
  OUTPUT_OPTIONS,
  rigFeed,
} from "cockpit/lib/devices";
import { DEFAULT_START_AMPLITUDE, MAX_HERTZ, pin, pinList, threePhase } from "cockpit/lib/parts";

/** A percent RPM gauge whose synchronous motor turns with a three-phase supply. */
export const tachometer = defineDevice({
  name: "tachometer",
  description: "a percent RPM gauge with a three-phase motor, behind an L298N",
  options: {
    pins: v.optional(pinList(3, "phases A, B and C, such as [11, 10, 9]"), [11, 10, 9]),
    /** Goes to the L298N's ENA and ENB, and is high only while the gauge turns. */
    enable: v.optional(pin),
    hzPerPercent: v.optional(between(0.05, 2), 0.7),
    maxPercent: v.optional(between(1, 200), 110),
    /** Percent of the frequency to add, for a gauge that reads low. */
    trim: v.optional(between(-20, 20), 0),
    direction: v.optional(oneOf(["forward", "reverse"]), "forward"),
    /** Percent of the supply, with the needle at 100. */
    amplitude: v.optional(between(1, 100), 100),
    /** Percent of that at rest, from which it grows with the speed. */
    startAmplitude: v.optional(between(0, 100), DEFAULT_START_AMPLITUDE),
    /** Percent of the dial a second; 0 for no limit. */
    slew: v.optional(between(0, 500), 40),
    /** Points of [value, percent]. */
    calibration: dialOptions.calibration,
    ...OUTPUT_OPTIONS,
  },
  ...rigFeed,

  create(options, context): Gauge {
    const { pins, enable, hzPerPercent, maxPercent, trim, direction, amplitude, startAmplitude, slew, calibration } =
      options;
    const scale = hzPerPercent * (1 + trim / 100);
    if (scale * maxPercent > MAX_HERTZ) {
      throw new Error(
        `full scale would be ${Math.round(scale * maxPercent)} Hz, and the limit is ${MAX_HERTZ}. Lower hzPerPercent or maxPercent`,
      );
    }
    const source = feed<number>(context, options);
    const travel = source.natural;
    // The end of a simulator's own needle is taken to be 100 percent.
    const natural = computed(() => travel.value && ([travel.value[0], (travel.value[1] * maxPercent) / 100] as const));
    const dial = createDial({ calibration }, [0, maxPercent], {
      unit: "percent",
      natural,
      log: context.log,
      usual: [0, maxPercent],
    });
    const percent = computed(() => dial.position(source.read()));
    const hertz = computed(() => (percent.value === undefined ? undefined : percent.value * scale));
    const reverse = direction === "reverse";
    const uses = pins.map((pin, index) => ({ option: "pins", pin, role: `phase ${"ABC"[index]}` }));
    if (enable !== undefined) uses.push({ option: "enable", pin: enable, role: "enable" });
    const fullHertz = Math.max(1, scale * Math.min(100, maxPercent));
    const drive = { hertz, reverse, amplitude, startAmplitude, fullHertz, slew: slew * hzPerPercent };
    const { twin } = context.attach(threePhase(uses, drive));

    const turning = (): number | undefined => twin.value && (reverse ? -twin.value : twin.value) / scale;
    const text = (): string | undefined => {
      if (percent.value === undefined) return undefined;
      const filled = Math.round((20 * (turning() ?? percent.value)) / maxPercent);
      const bar = "█".repeat(Math.min(Math.max(filled, 0), 20)).padEnd(20, "░");
      const drive =
        twin.value === undefined ? `${hertz.value?.toFixed(2)} Hz` : `${fixed(twin.value, 2)} Hz at the pins`;
      return `${bar} ${percent.value.toFixed(1).padStart(5)} %  ${drive}`;
    };
    async function calibrate(ask: Ask): Promise<Record<string, unknown>> {
      const driven = Math.min(100, maxPercent);
      const text = `The gauge is driven at ${driven} %. Wait until its needle is steady, and enter what it reads.`;
      const number = { value: driven, range: [0.7 * driven, 1.3 * driven], step: 0.1, unit: "%" } as const;
      dial.held.value = driven;
      const reads = await ask({ text, number }).finally(() => (dial.held.value = undefined));
      return { trim: Number((((100 + trim) * driven) / (reads ?? driven) - 100).toFixed(2)) };
    }
    const shown = gauge(source, dial, {
      degrees: 270,
      printsPositions: true,
      seconds: Math.min(30, Math.max(8, (2.6 * maxPercent) / (slew || 100))),
    });
    return { ...shown, calibrate, text, measured: () => dial.reading(turning()) };
  },
});
