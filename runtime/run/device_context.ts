import { computed, effect, type Signal, signal, untracked } from "@preact/signals-core";
import type { Part } from "../api/board.ts";
import type { DeviceContext, Slot } from "../api/device.ts";
import { describeError, originOf } from "../api/origin.ts";
import { type Backed, RESULT, type Source, unlessUnknown, type Value } from "../api/value.ts";

/** What a device has set up, for the cockpit to wire and later to end. */
export interface Holdings {
  readonly parts: Part[];
  readonly disposers: (() => void)[];
  /** At first, those of the device before it. */
  readonly kept: Map<string, Signal<unknown>>;
}

/** A device's way to the cockpit. Whatever its binding throws stops here, and is reported once. */
export function createDeviceContext(
  given: Pick<DeviceContext, "id" | "log" | "simReady">,
  holdings: Holdings,
): DeviceContext {
  const { log } = given;
  // By the line that threw, since the message may differ each time.
  const reported = new Set<string | undefined>();
  const report = (error: unknown): undefined => {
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
    slot<T>(): Slot<T> {
      const bound = signal<Source<T> | undefined>(undefined);
      const read = (source: Source<T> | undefined): T | undefined => {
        if (typeof source !== "function") return source?.value;
        const result = source();
        // A function that gives a value, and not its number, means the same.
        return typeof result === "object" && result && "known" in result
          ? (result as unknown as Value<T>).value
          : result;
      };
      const current = computed(() => guarded(() => read(bound.value)));
      return {
        current,
        direct() {
          const source = bound.value;
          // A binding's function runs once for each change, however many read it.
          return typeof source === "object" && RESULT in source ? (source as Backed<T>)[RESULT] : current;
        },
        bind(source) {
          if (source !== undefined && typeof source !== "function" && !("value" in Object(source))) {
            throw new Error(
              `${JSON.stringify(source)} never changes. Give a value, such as sim.value(…), or a function`,
            );
          }
          bound.value = source;
        },
      };
    },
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
