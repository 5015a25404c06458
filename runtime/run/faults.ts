import type { Log, LogSink } from "../api/log.ts";
import type { Fault } from "../api/view.ts";

/** Keeps a fault that is worded anew each time from filling memory. */
const MOST_KEPT = 1000;

/** The words in double quotes, which is how a message names a device. */
const quotedIn = (message: string): string[] => [...message.matchAll(/"([^"]+)"/g)].map(([, word = ""]) => word);

/** The warnings and errors of one cockpit or one session, each once. */
export class Faults {
  /** Replaced at each change, so that a reader can tell. It is no signal, since faults are found inside computed ones. */
  all: readonly Fault[] = [];
  readonly #keys = new Set<string>();

  /** Notes what is logged. A line of information that names a device ends that scope's faults on it. */
  note(level: keyof Log, scope: string, message: string, devices?: readonly string[]): void {
    if (level === "debug") return;
    if (level === "info") {
      const named = quotedIn(message);
      this.drop((fault) => fault.scope === scope && fault.devices.some((id) => named.includes(id)));
    } else if (this.#keys.size < MOST_KEPT && !this.#keys.has(`${scope} ${message}`)) {
      this.#keys.add(`${scope} ${message}`);
      this.all = [...this.all, { level, scope, message, devices: devices ?? quotedIn(message) }];
    }
  }

  /** A sink that notes each line, and passes it on. */
  noting(sink: LogSink, devices?: readonly string[]): LogSink {
    return (level, scope, message) => {
      this.note(level, scope, message, devices);
      sink(level, scope, message);
    };
  }

  drop(isOver: (fault: Fault) => boolean): void {
    const over = new Set(this.all.filter(isOver));
    for (const { scope, message } of over) this.#keys.delete(`${scope} ${message}`);
    if (over.size > 0) this.all = this.all.filter((fault) => !over.has(fault));
  }
}
