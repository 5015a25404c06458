import { type Action, between, type Control, type DeviceContext, v } from "cockpit";
import { checkControl, checkKeys, holder } from "cockpit/lib/devices";

/** What a button does. */
export interface ButtonActions {
  /** With `long` bound too, it is sent on letting go, and only after a short press, unless the option `pressAtOnce` is on. */
  readonly press?: Action | undefined;
  /** Follows every press, also when the board is lost with the button down. */
  readonly release?: Action | undefined;
  /** Sent in place of `release` when it is let go after a long press. */
  readonly longRelease?: Action | undefined;
  /** Sent when it has been down for `longPress`. */
  readonly long?: Action | undefined;
  /** Kept up for as long as it is down, as a starter is. */
  readonly hold?: Action | undefined;
  /** Set to 1 as it goes down, and to 0 as it comes up. */
  readonly sets?: Control | undefined;
}

/** The options of anything that is pressed. Times are in milliseconds. */
export const PRESS_OPTIONS = {
  longPress: v.optional(between(50, 10_000), 800),
  /** How long it has to be down for `longRelease`, if not for `longPress`. */
  longReleaseAfter: v.optional(between(50, 10_000)),
  /** Sends `press` as it goes down, even with `long` bound. */
  pressAtOnce: v.optional(v.boolean(), false),
  /** Sends `long`, or else `press`, again and again, once it has been down for `longPress`. */
  repeat: v.optional(v.boolean(), false),
  repeatEvery: v.optional(between(10, 10_000), 100),
};

export interface Presses {
  bind(actions: ButtonActions): void;
  down(): void;
  /** `lost` when its board has gone, so that nobody let go. It does nothing unless the button is down. */
  up(lost?: boolean): void;
}

/** Turns one button's going down and up into its actions. */
export function presses(
  context: DeviceContext,
  options: v.InferOutput<v.ObjectSchema<typeof PRESS_OPTIONS, undefined>> & { latching?: boolean },
): Presses {
  const timer = context.timer();
  const hold = holder(context);
  let actions: ButtonActions = {};
  let state: "up" | "short" | "long" = "up";
  let downAt = 0;
  /** Whether `press` waits to see that the press is a short one. */
  const pressWaits = (): boolean => actions.long !== undefined && !options.pressAtOnce;

  function again(): void {
    context.perform(actions.long ?? actions.press);
    timer.set(options.repeatEvery, again);
  }

  function lasted(): void {
    state = "long";
    if (options.repeat) again();
    else context.perform(actions.long);
  }

  const button: Presses = {
    bind(given) {
      checkKeys(given, ["press", "release", "long", "longRelease", "hold"], ["sets"]);
      checkControl(given.sets, [0, 1]);
      const needsLong = given.long ? "long" : given.longRelease ? "longRelease" : options.repeat && "repeat";
      if (options.latching && needsLong)
        context.log.warn(
          `each push of a latching button is a short one, so "${needsLong}" does nothing. Leave out that or "latching"`,
        );
      else if (options.repeat && !given.press && !given.long && (given.hold || given.sets || given.release))
        context.log.warn('"repeat" repeats only "press" or "long". Bind one, or leave out "repeat"');
      actions = given;
    },
    down() {
      state = "short";
      downAt = performance.now();
      const heldWithButton = actions.press?.momentary && !actions.long && !actions.hold && !options.repeat;
      if (!pressWaits() && !heldWithButton) context.perform(actions.press);
      context.perform(() => actions.sets?.set(1));
      hold(heldWithButton ? actions.press : actions.hold);
      if (actions.long || options.repeat) timer.set(options.longPress, lasted);
    },
    up(lost = false) {
      if (state === "up") return;
      timer.clear();
      hold(undefined);
      if (pressWaits() && state === "short" && !lost) context.perform(actions.press);
      state = "up";
      context.perform(() => actions.sets?.set(0));
      const wasLong = !lost && performance.now() - downAt >= (options.longReleaseAfter ?? options.longPress);
      context.perform((wasLong && actions.longRelease) || actions.release);
    },
  };
  context.heldWhile(() => state !== "up");
  context.onEnd(() => button.up(true));
  return button;
}
