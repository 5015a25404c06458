import {
  type Action,
  defineDevice,
  derive,
  oneOf,
  type Scalar,
  type Source,
  signal,
  type Value,
  v,
  wholeBetween,
} from "cockpit";
import { checkKeys, pair, type Shown } from "cockpit/lib/devices";
import { contact, debounce, namedPin, pin, pinList, quadrature } from "cockpit/lib/parts";
import { modesOf, steppingOf, warningsAbout } from "./encoder_modes.ts";
import { type EncoderMode, type LastSent, pacer, type Turner, turner } from "./turning.ts";

/** An encoder, as bindings get it. */
export interface Encoder {
  /**
   * With several modes, its push button chooses among them. `press` is sent when that is pushed, and
   * `shift` is another control that picks the second mode while it is on, or of three or more, the one at its position.
   */
  sends(
    modes: EncoderMode | readonly EncoderMode[],
    more?: { press?: Action | undefined; shift?: Source<Scalar> | undefined },
  ): void;
  /** The mode that it is in, from 0. Unknown while its `shift` is. */
  readonly mode: Value<number>;
}

const MOST_DETENTS = 1_000_000;

/** An option that is one for all modes, or a list with one for each. */
const perMode = <T>(one: v.GenericSchema<T>, message: string): v.GenericSchema<T | T[]> =>
  v.union([one, v.pipe(v.array(one), v.minLength(1, message))], message);
const flags = perMode(v.boolean(), "it takes true or false, or a list with one for each mode");
const RANGES =
  "it takes two numbers in square brackets, such as [0, 1.5], or a list of those with [] for none. Decimals have a point, not a comma";

/** A rotary encoder, with or without a push button. */
export const encoder = defineDevice({
  name: "encoder",
  nicknames: ["knob"],
  description: "a rotary encoder, with or without a push button",
  options: {
    pins: v.optional(pinList(2, 'contacts A and B. Its push button is "button"')),
    /** In place of `pins`: its name on a MobiFlight board. */
    pin: v.optional(pin),
    stepsPerDetent: v.optional(v.picklist([1, 2, 4], "an encoder has 1, 2 or 4 steps to a detent"), 4),
    invert: v.optional(v.boolean(), false),
    /** How the dashboard draws it. Left out, that goes by what it is bound to. */
    look: v.optional(oneOf(["trim-wheel", "plain"])),
    /** The most that a fast turn multiplies each detent by. */
    acceleration: v.optional(wholeBetween(1, 50), 1),
    button: v.optional(pin),
    debounce,
    /** Whether each push goes on to the next mode, or the second is on while it is held in. */
    buttonMode: v.optional(oneOf(["cycle", "shift"]), "cycle"),
    /** For `sets`: how far a detent moves it, or a list with a step for each mode. */
    step: v.optional(
      v.pipe(
        v.union([v.number(), v.array(v.number())], "it takes a number, or a list of them in square brackets"),
        v.check(
          (step) => [step].flat().length > 0 && [step].flat().every((size) => Number.isFinite(size) && size !== 0),
          "the knob would move nothing. Give how far a detent moves it, such as 1 or [1, 10]",
        ),
      ),
    ),
    range: v.optional(
      v.union(
        [
          pair,
          v.pipe(v.array(v.union([pair, v.pipe(v.array(v.number()), v.maxLength(0, RANGES))])), v.minLength(1, RANGES)),
        ],
        RANGES,
      ),
    ),
    wrap: v.optional(flags, false),
    /** The last digits start again from 0 at this number, with no carry: 1 for the kHz of 118.975, or 80 for a transponder's third digit. */
    wrapAt: v.optional(
      perMode(
        v.pipe(v.number(), v.finite(), v.minValue(0, "it cannot be negative. Give 0 for none")),
        "it takes a number, or a list with one for each mode",
      ),
    ),
    /** A number between two steps goes first to the next whole step. */
    snap: v.optional(flags, false),
  },
  bindingKeys: {
    up: "commands",
    down: "commands",
    fastUp: "commands",
    fastDown: "commands",
    sets: "controls",
    state: "values",
    press: "command",
    shift: "value",
  },
  bind: (handle: Encoder, { press, shift, ...lists }, options) =>
    handle.sends(modesOf(lists, options), { press, shift }),

  create(options, context): Shown<Encoder> {
    const { acceleration, buttonMode, debounce } = options;
    if (buttonMode === "shift" && options.button === undefined)
      context.log.warn('buttonMode = "shift" does nothing without its push button. Give that pin as "button"');
    const sign = options.invert ? -1 : 1;
    const uses =
      namedPin(options.pin, { pins: options.pins }) ??
      (options.pins ?? []).map((pin, index) => ({ option: "pins", pin, role: `contact ${"AB"[index]}` }));
    const knob = context.attach(quadrature(uses, options.stepsPerDetent, { debounce }));
    const push =
      options.button === undefined
        ? undefined
        : context.attach(contact({ option: "button", pin: options.button, role: "button" }, { debounce }));
    const pace = pacer();
    const lastSent: LastSent = new Map();
    const shift = context.slot<Scalar>();
    const [cycled, total] = [context.kept("mode", 0), context.kept("total", 0)];
    let turners: Turner[] = [];
    let press: Action | undefined;
    const shiftBound = signal(false);
    const modeCount = signal(0);
    const mode = derive(() => {
      const picked = shift.current.value;
      // While `shift` is unknown nothing is sent, since a guess could turn the wrong thing.
      if (shiftBound.value && picked === undefined && modeCount.value > 1) return undefined;
      if (buttonMode === "shift" && push?.closed.value === true) return 1;
      if (typeof picked === "number" && modeCount.value > 2) return Math.round(picked);
      return picked ? 1 : cycled.value % Math.max(1, modeCount.value);
    });
    let warned = false;
    function turn(detents: number): void {
      const chosen = turners[turners.length > 1 ? mode.value : 0];
      chosen?.(detents, pace(detents), knob.fast?.peek());
      if (chosen || warned || turners.length === 0) return;
      warned = true;
      context.log.warn(
        `"shift" is at ${mode.value}, and its modes are 0 to ${turners.length - 1}, so nothing is sent. Give it a mode for each position`,
      );
    }

    let counted: number | undefined;
    context.effect(() => {
      const count = knob.count.value;
      const detents = count === undefined || counted === undefined ? 0 : sign * (count - counted);
      counted = count;
      if (detents === 0) return;
      total.value = total.peek() + detents;
      context.perform(() => turn(detents));
    });

    let wasIn: boolean | undefined;
    context.effect(() => {
      const pushed = push?.closed.value === true && wasIn === false;
      wasIn = push?.closed.value;
      if (!pushed) return;
      if (buttonMode === "cycle") cycled.value = (cycled.peek() + 1) % Math.max(1, turners.length);
      context.perform(press);
    });

    const sends: Encoder["sends"] = (given, more = {}) => {
      checkKeys(more, ["press"], ["shift"]);
      const modes = [given].flat();
      if (!push && (more.press || (modes.length > 1 && !more.shift)))
        throw new Error(
          `it needs its push button ${more.press ? 'for "press"' : "to choose among its modes"}. Give that pin as "button"`,
        );
      if (modes.length > 2 && buttonMode === "shift" && !more.shift)
        throw new Error(
          'a button that shifts chooses between two modes. For more, use buttonMode = "cycle", or name a selector as "shift"',
        );
      if (modes.length === 1 && more.shift)
        context.log.warn('"shift" picks a mode, and it has only one. Give a list in "up" and "down", "sets" or "step"');
      for (const warning of warningsAbout(modes)) context.log.warn(warning);
      turners = modes.map((mode, index) =>
        turner(context, { ...steppingOf(options, index), ...mode }, acceleration, lastSent),
      );
      press = more.press;
      shift.bind(more.shift);
      [modeCount.value, shiftBound.value] = [modes.length, more.shift !== undefined];
    };
    function operate(value: unknown): void {
      if (typeof value === "boolean" && push) push.twin.value = value;
      else if (typeof value === "number" && Number.isInteger(value) && Math.abs(value) <= MOST_DETENTS)
        knob.twin.value += sign * value;
      else
        throw new Error(
          `the value must be a whole number of detents, up to ${MOST_DETENTS} either way${push ? ", or true or false for its button" : ""}`,
        );
    }
    const value = (): number | undefined => (knob.count.value === undefined ? undefined : total.value);
    const text = (): string | undefined =>
      value() === undefined
        ? undefined
        : `${total.value}${turners.length > 1 && mode.known ? `, mode ${mode.value}` : ""}`;
    return {
      face: () => ({ type: "encoder", pushes: push !== undefined, look: options.look }),
      handle: { sends, mode },
      value,
      text,
      more: () => (mode.known ? { mode: mode.value } : {}),
      operate,
    };
  },
});
