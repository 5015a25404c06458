import { defineDevice, v, wholeBetween } from "cockpit";
import { createDial, dialOptions, feed, type Gauge, gauge, OUTPUT_OPTIONS, rigFeed } from "cockpit/lib/devices";
import { pin, routed, servoPulse } from "cockpit/lib/parts";
import { REST_OPTION, restPosition, trimmer } from "./trim.ts";

const microseconds = wholeBetween(400, 2600);
/** That of a common servo, near enough for a trim. */
const MICROSECONDS_A_DEGREE = 10;

/** A needle on a hobby servo. */
export const servo = defineDevice({
  name: "servo",
  description: "a gauge on a hobby servo",
  options: {
    pin,
    minPulse: v.optional(microseconds, 544),
    maxPulse: v.optional(microseconds, 2400),
    ...dialOptions,
    ...REST_OPTION,
    ...OUTPUT_OPTIONS,
  },
  ...rigFeed,
  create(options, context): Gauge {
    const { pin, minPulse: shortest, maxPulse: longest } = options;
    if (shortest >= longest)
      throw new Error("minPulse must be less than maxPulse. To turn a servo about, swap the two numbers of its range");
    const source = feed<number>(context, options);
    const { natural } = source;
    const dial = createDial(options, [shortest, longest], { unit: "microseconds", natural, log: context.log });
    const { offset, control: trim } = trimmer(context, (longest - shortest) / MICROSECONDS_A_DEGREE);
    const pulse = routed(() => dial.route(source.input(), { offset: offset.value * MICROSECONDS_A_DEGREE }));
    const park = restPosition(dial, options.rest) ?? dial.rest;
    const { twin } = context.attach(servoPulse({ option: "pin", pin }, { pulse, shortest, longest, park }));
    return { ...gauge(source, dial), measured: () => dial.reading(twin.value), controls: { trim } };
  },
});
