import { between, computed, defineDevice, type Scalar, v, wholeBetween } from "cockpit";
import { blinker, feed, type Light, lampTest, missingKey, OUTPUT_OPTIONS, type Shown } from "cockpit/lib/devices";
import { pin, segments } from "cockpit/lib/parts";
import { cut, format, unpadded } from "./format.ts";
import { fromSegments, toCells, toSegments } from "./seven_segments.ts";

/** A number or a short text on seven-segment digits. */
export const digits = defineDevice({
  name: "digits",
  nicknames: ["7segment", "seven-segment"],
  description: "seven-segment digits on a MAX7219 or a TM1637",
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
    /** Shows + before a number that is not negative. The sign takes a digit. */
    plus: v.optional(v.boolean(), false),
    /** The number at which it starts again from 0, such as 360 for a heading. */
    wrap: v.optional(
      v.pipe(
        v.number("it takes the number at which it starts again, such as 360"),
        v.finite(),
        v.gtValue(0, "it takes a number above 0, such as 360"),
      ),
    ),
    /** A number that is too long loses its first digits, in place of showing as dashes. */
    dropLeading: v.optional(v.boolean(), false),
    /** Flashes a second. */
    blink: v.optional(between(0.1, 10)),
    /** Shown in place of any value. */
    text: v.optional(v.string('it takes a text in quotes, such as "---"')),
    ...OUTPUT_OPTIONS,
  },
  bindingKeys: { shows: "value", power: "value", test: "value" },
  bind(handle: Light<Scalar>, { shows, ...options }, { text }) {
    const shown = text === undefined ? shows : () => text;
    if (shown === undefined) throw missingKey('"shows" or "text"');
    handle.shows(shown, options);
  },

  create(options, context): Shown<Light<Scalar>> {
    const { pin, width, decimals, scale, zeros, truncate, plus, wrap, dropLeading, blink } = options;
    if (decimals >= width)
      throw new Error(
        `no number with ${decimals} decimals fits on ${width} digits, since one goes before the point. Lower "decimals", or raise "width"`,
      );
    if (toCells(options.text ?? "").length > width)
      throw new Error(`its "text" does not fit on ${width} digits. Shorten it, or raise "width"`);
    const source = feed<Scalar>(context, options, options.text);
    const { current, forced } = source;
    const { tested, shows } = lampTest(context, source);
    const allLit = "8.".repeat(width);
    // The point takes no digit of its own.
    const style = { width: width + Math.sign(decimals), decimals, scale, zeros, truncate, plus, wrap };
    function written(value: Scalar): string {
      if (dropLeading) {
        const whole = format(value, { ...style, width: 0 }).trim();
        const cells = toCells(whole);
        // A number with a sign would lose that first, so it becomes dashes as usual.
        if (/^\d[\d.]*$/.test(whole) && cells.length > width) return cells.slice(-width).join("");
      }
      return typeof value === "string" ? value : format(value, style);
    }
    const text = computed(() => {
      if (tested.value && forced.value === undefined) return allLit;
      return current.value === undefined ? undefined : written(current.value);
    });
    const steady = computed(() => {
      const whole = text.value ?? "";
      const points = whole.length - toCells(whole).length;
      const cells = toSegments(cut(toCells(unpadded(whole, width + points)), width));
      return [...new Array<number>(width - cells.length).fill(0), ...cells];
    });
    const blinking = computed(() => text.value !== undefined && !tested.value && forced.value === undefined);
    const flash = blink ? blinker(context, blink, () => blinking.value) : undefined;
    const dark = new Array<number>(width).fill(0);
    const patterns = flash ? computed(() => (blinking.value && !flash.value ? dark : steady.value)) : steady;
    const { twin } = context.attach(segments({ option: "pin", pin }, { width, patterns }));
    const value = (): string | undefined => (text.value === undefined ? undefined : fromSegments(steady.value).trim());
    function at(progress: number | undefined): void {
      // The test lights every segment, and then numbers the digits.
      const places = "1234567890123456".slice(0, width);
      forced.value = progress === undefined ? undefined : progress < 0.5 ? allLit : places;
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
