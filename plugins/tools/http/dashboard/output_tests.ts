import { signal } from "cockpit";
import type { OutputTest } from "cockpit/lib/devices";

const STEP_MS = 40;

/** The output tests that are running. Each ends by itself, whatever becomes of the browser. */
export class OutputTests {
  readonly running = signal<ReadonlyMap<string, () => void>>(new Map());

  /** Starts one, or ends it if it is running. */
  toggle(id: string, test: OutputTest): void {
    const stop = this.running.peek().get(id);
    if (stop) {
      stop();
      return;
    }
    const started = performance.now();
    const end = (): void => {
      clearInterval(timer);
      this.running.value = new Map([...this.running.peek()].filter(([other]) => other !== id));
      test.at(undefined);
    };
    const timer = setInterval(() => {
      const progress = (performance.now() - started) / (1000 * test.seconds);
      if (progress < 1) test.at(progress);
      else end();
    }, STEP_MS);
    this.running.value = new Map([...this.running.peek(), [id, end]]);
  }

  endAll(): void {
    for (const end of this.running.peek().values()) end();
  }
}
