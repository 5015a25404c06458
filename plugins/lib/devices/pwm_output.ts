import { computed, type DeviceContext, v } from "cockpit";
import { pin, pwm } from "cockpit/lib/parts";
import { createDial, dialOptions } from "./dial.ts";
import { feed, OUTPUT_OPTIONS } from "./feed.ts";
import { type Gauge, gauge } from "./needle.ts";

/** The options of an output that is one PWM pin. Its positions are in percent of the time that it is on. */
export const PWM_OPTIONS = { pin, ...dialOptions, activeLow: v.optional(v.boolean(), false), ...OUTPUT_OPTIONS };

/** Makes an output that is one PWM pin behind a scale. */
export function pwmOutput(
  options: v.InferOutput<v.ObjectSchema<typeof PWM_OPTIONS, undefined>>,
  context: DeviceContext,
): Gauge {
  const source = feed<number>(context, options);
  const dial = createDial(options, [0, 100], { unit: "percent", natural: source.natural, log: context.log });
  const duty = computed(() => {
    const percent = dial.position(source.read());
    return percent && percent / 100;
  });
  const { twin } = context.attach(pwm({ option: "pin", pin: options.pin }, { duty, activeLow: options.activeLow }));
  return { ...gauge(source, dial), measured: () => dial.reading(twin.value && twin.value * 100) };
}
