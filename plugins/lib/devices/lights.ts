// What outputs that light up have in common: the lamp test, and blinking.
import { computed, type DeviceContext, type ReadonlySignal, type Scalar, type Source, signal } from "cockpit";
import type { Feed, Output, ShowOptions } from "./feed.ts";
import { signalOf } from "./source_signal.ts";

export interface LightOptions extends ShowOptions {
  /** Lights all of it steadily while true, if it has power. */
  readonly test?: Source<Scalar> | undefined;
}

/** An output that takes part in the lamp test, as bindings get it. */
export interface Light<T> extends Output<T> {
  shows(source: Source<T>, options?: LightOptions): void;
}

/** Adds the lamp test to an output's `shows`. */
export function lampTest<T>(context: DeviceContext, source: Feed<T>): Light<T> & { tested: ReadonlySignal<boolean> } {
  const button = signal<ReadonlySignal<Scalar | undefined> | undefined>(undefined);
  return {
    tested: computed(() => Boolean(button.value?.value) && source.powered.value),
    shows(shown, { test, ...rest } = {}) {
      source.shows(shown, rest);
      button.value = signalOf(context, test);
    },
  };
}

/** True in the lit half of each flash. Its timer runs only while `lit` is true. */
export function blinker(context: DeviceContext, perSecond: number, lit: () => unknown): ReadonlySignal<boolean> {
  const flash = signal(true);
  const timer = context.timer();
  const half = 500 / perSecond;
  // By the clock, so that outputs of one rate blink together.
  function next(): void {
    const now = performance.now();
    flash.value = Math.floor(now / half) % 2 === 0;
    timer.set(half - (now % half) + 1, next);
  }
  context.effect(() => (lit() ? next() : timer.clear()));
  return flash;
}
