import {
  between,
  computed,
  defineDevice,
  derive,
  oneOf,
  type Range,
  type Scalar,
  type Source,
  signal,
  type Value,
  v,
} from "cockpit";
import {
  blinker,
  feed,
  LAMP_COLOURS,
  type LightOptions,
  lampTest,
  missingKey,
  OUTPUT_OPTIONS,
  pair,
  type Shown,
} from "cockpit/lib/devices";
import { level, pin, routed } from "cockpit/lib/parts";

export interface LampOptions extends LightOptions {}

/** A lamp, as bindings get it. */
export interface Lamp {
  /** Lights it while the source is true or not zero, unless its options say otherwise. Unknown is dark. */
  shows(source: Source<Scalar>, options?: LampOptions): void;
  /** Whether its source calls for light, apart from blinking and the lamp test. */
  readonly lit: Value<boolean>;
}

/** Simulators send most numbers as 32-bit floats, in which 0.1 is not quite 0.1. */
const near = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-6 * Math.max(1, Math.abs(b));

type Condition = (value: Scalar | undefined) => boolean | undefined;

const isTrue: Condition = (value) => (value === undefined ? undefined : Boolean(value));

function conditionOf(options: { equals?: Scalar | undefined; range?: Range | undefined; invert: boolean }): Condition {
  const { equals, range, invert } = options;
  function matches(value: Scalar): boolean {
    const number = Number(value);
    if (range)
      return (number >= Math.min(...range) && number <= Math.max(...range)) || range.some((end) => near(number, end));
    if (equals === undefined) return Boolean(value);
    if (typeof equals === "boolean") return Boolean(value) === equals;
    // DCS pads its texts with spaces.
    return typeof equals === "string" ? String(value).trim() === equals.trim() : near(number, equals);
  }
  return (value) => (value === undefined ? undefined : matches(value) !== invert);
}

function usualColour(id: string): "green" | "red" | "amber" {
  const words = id.split(/(?=[A-Z])|[^a-zA-Z]/).map((word) => word.toLowerCase());
  if (words.includes("green")) return "green";
  return words.some((word) => ["red", "fire", "warning"].includes(word)) ? "red" : "amber";
}

/** An LED, or a bulb behind a driver. */
export const lamp = defineDevice({
  name: "lamp",
  nicknames: ["led", "light", "annunciator"],
  description: "an LED, or a bulb behind a driver",
  options: {
    pin,
    /** Lit only at this value. `true` is any but zero. */
    equals: v.optional(
      v.union(
        [v.pipe(v.number(), v.finite()), v.string(), v.boolean()],
        "it takes a number, a text in quotes, true or false",
      ),
    ),
    /** Lit only from one of these values to the other. */
    range: v.optional(pair),
    /** Lit when it would be dark, and the other way about. Unknown is still dark. */
    invert: v.optional(v.boolean(), false),
    /** Flashes a second while it is lit. */
    blink: v.optional(between(0.1, 10)),
    /** For a lamp that a low pin lights. */
    activeLow: v.optional(v.boolean(), false),
    /** On the dashboard. Left out, it goes by the lamp's name. */
    colour: v.optional(oneOf(LAMP_COLOURS)),
    ...OUTPUT_OPTIONS,
  },
  rivals: ["equals", "range"],
  bindingKeys: { shows: "value", power: "value", test: "value" },
  bind(handle: Lamp, { shows, ...options }) {
    if (shows === undefined) throw missingKey('"shows"');
    handle.shows(shows, options);
  },

  create(options, context): Shown<Lamp> {
    const { pin, equals, range, invert, blink, activeLow } = options;
    if (equals !== undefined && range) throw new Error('give "equals" or "range", but not both');
    const litBy = equals === undefined && !range && !invert ? isTrue : conditionOf(options);
    const source = feed<Scalar>(context, options);
    const { tested, shows } = lampTest(context, source);
    const lit = computed(() => litBy(source.read()));
    const flash = blink ? blinker(context, blink, () => lit.value) : undefined;

    const forced = signal<boolean | undefined>(undefined);
    const overruled = (): boolean | undefined => forced.value ?? (tested.value || undefined);
    const on = routed(() => {
      const [fixed, input] = [overruled(), source.input()];
      if (fixed !== undefined) return { input, convert: () => fixed };
      return { input, convert: flash?.value === false ? (value: Scalar) => litBy(value) && false : litBy };
    });
    const { twin } = context.attach(level({ option: "pin", pin }, { on, activeLow }));
    return {
      handle: { shows, lit: derive(() => lit.value) },
      // Unknown counts as dark, since that is how the lamp looks.
      value: () => overruled() ?? lit.value ?? false,
      text: () => (on.value ? "lit" : lit.value === undefined && source.powered.value ? undefined : "dark"),
      measured: () => twin.value,
      face: () => ({ type: "lamp", colour: options.colour ?? usualColour(context.id) }),
      test: {
        seconds: 3,
        // It winks half way, which shows on a lamp that was lit already.
        at(progress) {
          forced.value = progress === undefined ? undefined : Math.abs(progress - 0.5) > 0.06;
        },
      },
    };
  },
});
