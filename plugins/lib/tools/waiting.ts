import type { Assembly } from "cockpit";

const LOOK_MS = 50;

/** Waits until something is true, the time is up or the signal aborts. */
export async function until(condition: () => unknown, milliseconds: number, signal: AbortSignal): Promise<void> {
  const end = performance.now() + milliseconds;
  while (!signal.aborted && performance.now() < end && !(await condition())) await Bun.sleep(LOOK_MS);
}

/** Runs only the simulator or the boards for as long as `look` takes, and gives what that gives. */
export async function runUntil<T>(cockpit: Assembly, only: "sim" | "boards", look: () => Promise<T>): Promise<T> {
  const stopping = new AbortController();
  const running = cockpit.run(stopping.signal, only);
  try {
    return await look();
  } finally {
    stopping.abort();
    await running;
  }
}
