import { computed, type DeviceContext, type ReadonlySignal, v } from "cockpit";
import { contact, debounce, type Pin, pin } from "cockpit/lib/parts";

/** The options of anything that is one contact. */
export const TWO_WAY_OPTIONS = { pin, invert: v.optional(v.boolean(), false), debounce };

export interface TwoWay {
  /** Undefined while the board is away. */
  readonly on: ReadonlySignal<boolean | undefined>;
  operate(value: unknown): void;
}

interface TwoWayOptions {
  readonly pin: Pin;
  readonly invert: boolean;
  readonly debounce?: number | undefined;
  readonly startsOn?: boolean;
  readonly latching?: boolean;
}

const WORDS = new Map<unknown, boolean>([
  [true, true],
  [1, true],
  ["on", true],
  [false, false],
  [0, false],
  ["off", false],
]);

/** One contact, read as on or off. */
export function twoWay(
  context: DeviceContext,
  { pin, invert, debounce, startsOn = false, latching }: TwoWayOptions,
): TwoWay {
  const { closed, twin } = context.attach(
    contact(
      { option: "pin", pin },
      { startsClosed: startsOn !== invert, springsOpen: latching === false && !invert, debounce },
    ),
  );
  return {
    on: invert ? computed(() => (closed.value === undefined ? undefined : !closed.value)) : closed,
    operate(value) {
      const on = WORDS.get(value);
      if (on === undefined) throw new Error("the value must be true or false");
      twin.value = on !== invert;
    },
  };
}
