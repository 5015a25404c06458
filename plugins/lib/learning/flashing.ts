import { effect, type ReadonlySignal, signal, untracked } from "cockpit";
import { BLINK_MS, type Blink, type Learner } from "./learner.ts";

/**
 * For a session whose outputs are safe to switch: calls `start` for each blink, with a signal that goes on and off.
 * What `start` gives is called when that blink is over.
 */
export function flashing(
  learner: Learner,
  until: AbortSignal,
  start: (blink: Blink, on: ReadonlySignal<boolean>) => (() => void) | undefined,
): void {
  const stop = effect(() => {
    const blink = learner.blinking.value;
    if (blink === undefined) return undefined;
    const on = signal(true);
    const end = untracked(() => start(blink, on));
    const timer = setInterval(() => (on.value = !on.peek()), BLINK_MS);
    return () => {
      clearInterval(timer);
      end?.();
    };
  });
  until.addEventListener("abort", stop);
}
