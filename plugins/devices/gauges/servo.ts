import { computed, defineDevice, v, wholeBetween } from "cockpit";
import {
  brief,
  createDial,
  dialOptions,
  feed,
  finite,
  needle,
  OUTPUT_OPTIONS,
  type Output,
  rigFeed,
  type Shown,
} from "cockpit/lib/devices";
import { pin, servoPulse } from "cockpit/lib/parts";

const microseconds = wholeBetween(400, 2600);

/** A needle on a hobby servo. */
export const servo = defineDevice({
  name: "servo",
  description: "a gauge on a hobby servo",
  options: {
    pin,
    minPulse: v.optional(microseconds, 544),
    maxPulse: v.optional(microseconds, 2400),
    ...dialOptions,
    ...OUTPUT_OPTIONS,
  },
  ...rigFeed,
  create(options, context): Shown<Output<number>> {
    const { pin, minPulse: shortest, maxPulse: longest } = options;
    if (shortest >= longest)
      throw new Error("minPulse must be less than maxPulse. To turn a servo about, swap the two numbers of its range");
    const source = feed<number>(context, options);
    const { current, natural, shows } = source;
    const dial = createDial(options, [shortest, longest], { unit: "microseconds", natural, log: context.log });
    const pulse = computed(() => dial.position(source.read()));
    const { twin } = context.attach(servoPulse({ option: "pin", pin }, { pulse, shortest, longest, park: dial.rest }));
    const value = (): number | undefined => finite(current.value);
    return {
      ...needle(source, dial),
      handle: { shows },
      value,
      text: () => brief(value()),
      measured: () => dial.reading(twin.value),
    };
  },
});
