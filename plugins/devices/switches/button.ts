import { defineDevice, derive, type Value, v } from "cockpit";
import type { Shown } from "cockpit/lib/devices";
import { type ButtonActions, PRESS_OPTIONS, presses } from "./presses.ts";
import { TWO_WAY_OPTIONS, twoWay } from "./two_way.ts";

/** A button, as bindings get it. */
export interface Button {
  sends(actions: ButtonActions): void;
  readonly pressed: Value<boolean>;
}

/** How long each click of a latching button holds it down: a few of the simulator's frames. */
const CLICK_MS = 100;

/** A push button. One that is already down when its board connects does nothing. */
export const button = defineDevice({
  name: "button",
  nicknames: ["pushbutton"],
  description: "a push button, momentary or latching",
  options: {
    ...TWO_WAY_OPTIONS,
    ...PRESS_OPTIONS,
    /** For a button that stays in: each push, in or out, is then a press and a release. */
    latching: v.optional(v.boolean(), false),
  },
  bindingKeys: {
    press: "command",
    release: "command",
    long: "command",
    longRelease: "command",
    hold: "command",
    sets: "control",
  },
  bind: (handle: Button, bound) => handle.sends(bound),

  create(options, context): Shown<Button> {
    const { on, operate } = twoWay(context, options);
    const { bind, down, up } = presses(context, options);
    const click = context.timer();
    let before: boolean | undefined;

    context.effect(() => {
      const now = on.value;
      const moved = now !== undefined && before !== undefined && now !== before;
      if (now === before) return;
      before = now;
      up(now === undefined);
      if (moved && (now || options.latching)) down();
      if (moved && options.latching) click.set(CLICK_MS, up);
    });

    return {
      handle: { sends: bind, pressed: derive(() => on.value) },
      value: () => on.value,
      text: () => (on.value === undefined ? undefined : on.value ? "pressed" : "released"),
      operate,
      face: () => ({ type: "button", latching: options.latching }),
    };
  },
});
