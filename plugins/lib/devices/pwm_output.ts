import { computed, type DeviceContext, v } from "cockpit";
import { pin, pwm, routed } from "cockpit/lib/parts";
import { createDial, type Dial, dialOptions } from "./dial.ts";
import { type Feed, feed, OUTPUT_OPTIONS } from "./feed.ts";
import { type Gauge, gauge } from "./needle.ts";
import type { Adjustment } from "./scale.ts";

/** The options of an output that is one PWM pin. Its positions are in percent of the time that it is on. */
export const PWM_OPTIONS = { pin, ...dialOptions, activeLow: v.optional(v.boolean(), false), ...OUTPUT_OPTIONS };

/** What a kind adds to a PWM output: `position` in place of the scale's own or an `adjustment` to that, and members of the device. */
type Extend<More> = (source: Feed<number>, dial: Dial) => More & Positioning;
interface Positioning {
  position?(): number | undefined;
  adjustment?(): Adjustment;
}

/** Makes an output that is one PWM pin behind a scale. */
export function pwmOutput<More extends object = object>(
  options: v.InferOutput<v.ObjectSchema<typeof PWM_OPTIONS, undefined>>,
  context: DeviceContext,
  extend?: Extend<More>,
): Gauge & More {
  const source = feed<number>(context, options);
  const dial = createDial(options, [0, 100], { unit: "percent", natural: source.natural, log: context.log });
  const { position, adjustment, ...more }: Positioning = extend?.(source, dial) ?? {};
  const duty = position
    ? computed(() => {
        const percent = position();
        return percent && percent / 100;
      })
    : routed(() => dial.route(source.input(), { ...adjustment?.(), divisor: 100 }));
  const { twin } = context.attach(pwm({ option: "pin", pin: options.pin }, { duty, activeLow: options.activeLow }));
  return { ...gauge(source, dial), measured: () => dial.reading(twin.value && twin.value * 100), ...(more as More) };
}
