import { computed, defineDevice, type Scalar, v } from "cockpit";
import { feed, missingKey, OUTPUT_OPTIONS, type Output, type Shown } from "cockpit/lib/devices";
import { customText, pin } from "cockpit/lib/parts";

/** Enough for any value, and few enough to hide the error of a sum such as 0.1 + 0.2. */
const SIGNIFICANT_DIGITS = 15;

function written(value: Scalar | undefined): string | undefined {
  if (value === undefined || typeof value === "string") return value;
  const number = Number(value);
  return Number.isFinite(number) ? String(Number(number.toPrecision(SIGNIFICANT_DIGITS))) : undefined;
}

/** A number or a text for a display that a MobiFlight board's own firmware drives. */
export const custom = defineDevice({
  name: "custom",
  description: "a number or a text for a custom device on a MobiFlight board",
  options: {
    /** The device's name on the board, a point, and the type of the message. */
    pin,
    /** Sent in place of any value. */
    text: v.optional(v.string('it takes a text in quotes, such as "---"')),
    ...OUTPUT_OPTIONS,
  },
  bindingKeys: { shows: "value", power: "value" },
  bind(handle: Output<Scalar>, { shows, power }, { text }) {
    const shown = text === undefined ? shows : () => text;
    if (shown === undefined) throw missingKey('"shows" or "text"');
    handle.shows(shown, { power });
  },

  create(options, context): Shown<Output<Scalar>> {
    const { current, shows } = feed<Scalar>(context, options, options.text);
    const text = computed(() => written(current.value));
    const { twin } = context.attach(customText({ option: "pin", pin: options.pin }, { text }));
    return {
      face: () => ({ type: "text" }),
      handle: { shows },
      value: () => text.value,
      text: () => text.value,
      measured: () => twin.value,
    };
  },
});
