import { signal } from "@preact/signals-core";
import type { Blinker } from "../../rig/expressions/mod.ts";

const STEP_MS = 50;

/** The clock behind `blink`. It runs only while something shows it, and all that blink at one rate blink together. */
export function createBlinker(): Blinker {
  let timer: Timer | undefined;
  const ticks = signal(0, {
    watched() {
      timer = setInterval(() => ticks.value++, STEP_MS);
    },
    unwatched: () => clearInterval(timer),
  });
  return (on, off) => (ticks.value * STEP_MS) % Math.max(on + off, STEP_MS) < on;
}
