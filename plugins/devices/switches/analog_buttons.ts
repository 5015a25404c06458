import { defineDevice, derive, type Value } from "cockpit";
import type { Shown } from "cockpit/lib/devices";
import { FULL_SCALE } from "cockpit/lib/parts";
import { LADDER_OPTIONS, ladder, levelsOf } from "./ladder.ts";
import { type ButtonActions, PRESS_OPTIONS, presses } from "./presses.ts";

/** Buttons on one analog pin, as bindings get them. */
export interface AnalogButtons {
  /** What each button does, from the first. */
  sends(buttons: readonly (ButtonActions | undefined)[]): void;
  /** The button that is down, from 0, or -1 for none. */
  readonly pressed: Value<number>;
}

/** Buttons that each connect an analog pin to a tap on a chain of resistors. With none down it is at 5 V. */
export const analogButtons = defineDevice({
  name: "analog-buttons",
  description: "several buttons on one analog pin",
  options: { ...LADDER_OPTIONS, ...PRESS_OPTIONS },
  bindingKeys: { press: "commands", release: "commands", long: "commands", longRelease: "commands", hold: "commands" },
  bind(handle: AnalogButtons, { press = [], release = [], long = [], longRelease = [], hold = [] }) {
    const length = Math.max(press.length, release.length, long.length, longRelease.length, hold.length);
    if (![press, release, long, longRelease, hold].flat().some(Boolean))
      throw new Error('its lists name no command, so it would send nothing. Give "press" one for each button');
    handle.sends(
      Array.from({ length }, (_, at) => ({
        press: press[at],
        release: release[at],
        long: long[at],
        longRelease: longRelease[at],
        hold: hold[at],
      })),
    );
  },

  create(options, context): Shown<AnalogButtons> {
    const { count } = options;
    const { level, move } = ladder(context, options.pin, [...levelsOf(options, count), FULL_SCALE]);
    const buttons = Array.from({ length: count }, () => presses(context, options));
    const pressed = (): number | undefined => (level.value === count ? -1 : level.value);
    let before: number | undefined;
    move(count);

    context.effect(() => {
      const [last, now] = [before, pressed()];
      before = now;
      if (last === undefined || last === now) return;
      buttons[last]?.up(now === undefined);
      buttons[now ?? -1]?.down();
    });

    function sends(given: readonly (ButtonActions | undefined)[]): void {
      if (given.length > count)
        throw new Error(`it has ${count} buttons, and ${given.length} are bound. Raise "count", or bind fewer`);
      for (const [index, button] of buttons.entries()) button.bind(given[index] ?? {});
    }
    function operate(value: unknown): void {
      if (typeof value !== "number" || !Number.isInteger(value) || value < -1 || value >= count) {
        throw new Error(`the value must be a button, from 0 to ${count - 1}, or -1 for none`);
      }
      move(value < 0 ? count : value);
    }
    const text = (): string | undefined =>
      level.value === undefined ? undefined : pressed() === -1 ? "released" : `button ${pressed()}`;
    return {
      handle: { sends, pressed: derive(pressed) },
      value: pressed,
      text,
      operate,
      face: () => ({ type: "buttons", count }),
    };
  },
});
