import { computed, type DeviceContext, v } from "cockpit";
import { pin, pwm } from "cockpit/lib/parts";
import type { Shown } from "./dashboard_hooks.ts";
import { createDial, dialOptions } from "./dial.ts";
import { feed, OUTPUT_OPTIONS, type Output } from "./feed.ts";
import { needle } from "./needle.ts";

/** The options of an output that is one PWM pin. Its positions are in percent of the time that it is on. */
export const PWM_OPTIONS = { pin, ...dialOptions, activeLow: v.optional(v.boolean(), false), ...OUTPUT_OPTIONS };

/** A number as briefly as a person would read it off a dial. */
export const brief = (value: number | undefined): string | undefined =>
  value === undefined ? undefined : String(Number(value.toPrecision(4)));

/** A number, or undefined for anything that is not one. */
export const finite = (value: unknown): number | undefined =>
  Number.isFinite(Number(value)) ? Number(value) : undefined;

/** Makes an output that is one PWM pin behind a scale. */
export function pwmOutput(
  options: v.InferOutput<v.ObjectSchema<typeof PWM_OPTIONS, undefined>>,
  context: DeviceContext,
): Shown<Output<number>> {
  const source = feed<number>(context, options);
  const { current, natural, shows } = source;
  const dial = createDial(options, [0, 100], { unit: "percent", natural, log: context.log });
  const duty = computed(() => {
    const percent = dial.position(source.read());
    return percent && percent / 100;
  });
  const { twin } = context.attach(pwm({ option: "pin", pin: options.pin }, { duty, activeLow: options.activeLow }));
  const value = (): number | undefined => finite(current.value);
  return {
    ...needle(source, dial),
    handle: { shows },
    value,
    text: () => brief(value()),
    measured: () => dial.reading(twin.value && twin.value * 100),
  };
}
