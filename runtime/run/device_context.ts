import { effect, type Signal, signal, untracked } from "@preact/signals-core";
import type { Part } from "../api/board.ts";
import type { DeviceContext } from "../api/device.ts";
import { describeError, originOf } from "../api/origin.ts";
import { createSlot, unlessUnknown } from "../api/value.ts";

/** What a device has set up, for the cockpit to wire and later to end. */
export interface Holdings {
  readonly parts: Part[];
  readonly disposers: (() => void)[];
  /** State that outlasts a reload. It starts as that of the device which this one replaces. */
  readonly kept: Map<string, Signal<unknown>>;
}

/** With no `when`, nothing needs to know that a device is held. */
function ignore(): void {}

/** What a device gets from the cockpit. Whatever its binding throws stops here, and is reported once. */
export function createDeviceContext(
  given: Pick<DeviceContext, "id" | "log" | "simReady">,
  holdings: Holdings,
): DeviceContext {
  const { log } = given;
  // By the line that threw, since the message may differ each time.
  let reported: Set<string | undefined> | undefined;
  const report = (error: unknown): undefined => {
    reported ??= new Set();
    if (!reported.has(originOf(error)))
      log.error(`its binding failed, and the rest keeps running: ${describeError(error)}`);
    reported.add(originOf(error));
  };
  const guarded = <T>(run: () => T): T | undefined => {
    try {
      return unlessUnknown(run);
    } catch (error) {
      return report(error);
    }
  };

  return {
    ...given,
    attempt: guarded,
    heldWhile: ignore,
    onEnd: (run) => void holdings.disposers.unshift(() => guarded(run)),
    kept<T>(key: string, initial: T): Signal<T> {
      const state = signal((holdings.kept.get(key)?.peek() as T | undefined) ?? initial);
      holdings.kept.set(key, state);
      return state;
    },
    timer() {
      let pending: Timer | undefined;
      const clear = (): void => clearTimeout(pending);
      holdings.disposers.push(clear);
      return {
        clear,
        set(milliseconds, run) {
          clear();
          pending = setTimeout(() => guarded(run), milliseconds);
        },
      };
    },
    attach(part) {
      holdings.parts.push(part);
      return part;
    },
    slot: <T>() => createSlot<T>(guarded),
    perform(action) {
      const result = untracked(() => guarded(() => action?.()));
      if (result instanceof Promise)
        result.catch((error: unknown) =>
          guarded(() => {
            throw error;
          }),
        );
    },
    effect(run) {
      holdings.disposers.push(effect(() => void guarded(run)));
    },
  };
}
