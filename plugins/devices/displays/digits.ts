import { computed, defineDevice, type Scalar, v, wholeBetween } from "cockpit";
import { feed, OUTPUT_OPTIONS, type Output, rigFeed, type Shown } from "cockpit/lib/devices";
import { pin, segments } from "cockpit/lib/parts";
import { cut, format, unpadded } from "./format.ts";
import { fromSegments, toCells, toSegments } from "./seven_segments.ts";

/** A number or a short text on seven-segment digits. */
export const digits = defineDevice({
  name: "digits",
  nicknames: ["7segment", "seven-segment"],
  description: "seven-segment digits on a MAX7219",
  options: {
    /** Its leftmost digit. */
    pin,
    width: wholeBetween(1, 16),
    decimals: v.optional(wholeBetween(0, 7), 0),
    /** The value is multiplied by this. */
    scale: v.optional(
      v.pipe(
        v.number(),
        v.finite(),
        v.check((scale) => scale !== 0, "every value would show as 0. To show it as it is, give 1"),
      ),
      1,
    ),
    /** Drops the further decimals in place of rounding, as a radio or a clock does. */
    truncate: v.optional(v.boolean(), false),
    /** Pads with zeros, as a transponder does. */
    zeros: v.optional(v.boolean(), false),
    ...OUTPUT_OPTIONS,
  },
  ...rigFeed,

  create(options, context): Shown<Output<Scalar>> {
    const { pin, width, decimals, scale, zeros, truncate } = options;
    if (decimals >= width)
      throw new Error(
        `no number with ${decimals} decimals fits on ${width} digits, since one goes before the point. Lower "decimals", or raise "width"`,
      );
    const { current, forced, shows } = feed<Scalar>(context, options);
    const text = computed(() => {
      const value = current.value;
      // The point takes no digit of its own.
      return value === undefined || typeof value === "string"
        ? value
        : format(value, { width: width + Math.sign(decimals), decimals, scale, zeros, truncate });
    });
    const patterns = computed(() => {
      const whole = text.value ?? "";
      const points = whole.length - toCells(whole).length;
      const cells = toSegments(cut(toCells(unpadded(whole, width + points)), width));
      return [...new Array<number>(width - cells.length).fill(0), ...cells];
    });
    const { twin } = context.attach(segments({ option: "pin", pin }, { width, patterns }));
    const value = (): string | undefined =>
      text.value === undefined ? undefined : fromSegments(patterns.value).trim();
    function at(progress: number | undefined): void {
      // The test lights every segment, and then numbers the digits.
      const places = "1234567890123456".slice(0, width);
      forced.value = progress === undefined ? undefined : progress < 0.5 ? "8.".repeat(width) : places;
    }
    return {
      face: () => ({ type: "digits", patterns: patterns.value }),
      test: { seconds: 4, at },
      handle: { shows },
      value,
      text: value,
      measured: () => twin.value && fromSegments(twin.value).trim(),
    };
  },
});
