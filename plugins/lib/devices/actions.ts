import type { Action, Control, DeviceContext } from "cockpit";
import { REPEAT_MS } from "cockpit";

/** Catches what the compiler would, since Bun runs a binding without checking its types. */
export function checkKeys(given: object, actions: readonly string[], others: readonly string[] = []): void {
  for (const [key, value] of Object.entries(given)) {
    if (others.includes(key)) continue;
    if (!actions.includes(key))
      throw new Error(`there is no "${key}" here. It takes: ${[...actions, ...others].join(", ")}`);
    if (value !== undefined && typeof value !== "function")
      throw new Error(`"${key}" must be an action from the simulator, or a function`);
  }
}

/** The error for a rig's binding that lacks a key it needs. `keys` is as it stands in the message, with its quotes. */
export const missingKey = (keys: string): Error =>
  new Error(
    `give ${keys} too. If a profile binds this device, a binding in the rig replaces the whole of the profile's`,
  );

/** Refuses a rig's binding that has only a `state`, and so would send nothing. */
export function checkSends(bound: object, cure: string): void {
  if (Object.keys(bound).every((key) => key === "state")) throw missingKey(cure);
}

/** Refuses a control that cannot be set to these numbers. */
export function checkControl(control: Control | undefined, numbers: readonly number[]): void {
  if (control && typeof control.set !== "function")
    throw new Error('"sets" takes a control. Write sim.control(…), and not sim.value(…)');
  if (control?.unsettable) throw new Error(control.unsettable);
  const [low, high] = (!control?.clamps && control?.range) || [-Infinity, Infinity];
  if (Number.isFinite(high) && high > 255 && numbers.length > 0 && Math.max(...numbers) <= 1)
    throw new Error(
      `it would send only 0 to 1, and what it sets is a knob of ${low} to ${high}. Leave out its "range" if it is a pot, or give it "values" to fit`,
    );
  const outside = numbers.find((number) => number < low || number > high);
  if (outside !== undefined)
    throw new Error(
      `it would send ${outside}, and what it sets takes ${low} to ${high}. Change its "values" or "range" to fit`,
    );
}

/** Gives a function that holds an action down, and lets go of the last one. Undefined holds nothing. */
export function holder(context: DeviceContext): (action: Action | undefined) => void {
  const timer = context.timer();
  let release: (() => void) | undefined;
  let isHeld = false;
  context.heldWhile(() => isHeld);
  context.onEnd(() => release?.());
  return (action) => {
    timer.clear();
    context.perform(release);
    release = undefined;
    isHeld = action !== undefined;
    if (action === undefined) return;
    // `hold` is tried each time, since a simulator that was away as the action began may be back.
    const keepDown = (): void => {
      context.perform(() => {
        release = action.hold?.();
      });
      if (release !== undefined) return;
      context.perform(action);
      timer.set(REPEAT_MS, keepDown);
    };
    keepDown();
  };
}
