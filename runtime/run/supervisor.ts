import { setTimeout as sleep } from "node:timers/promises";
import { signal } from "@preact/signals-core";
import type { LinkState, Session } from "../api/link.ts";
import { createLog, type Log, type LogSink, withoutRepeats } from "../api/log.ts";
import { Faults } from "./faults.ts";
import { type Access, runSession } from "./session.ts";

const FIRST_PAUSE_MS = 100;
/** A replugged board or a restarted simulator is noticed within this. */
const LONGEST_PAUSE_MS = 1000;

/** Keeps one simulator or board connected: connect, ready, lost, retry with back-off. */
export class Link {
  readonly state = signal<LinkState>({ connected: false, detail: "connecting" });
  /** For its next session. */
  access: Access;
  /** What its present session has logged. */
  readonly faults = new Faults();
  readonly #log: Log;
  /** What has been logged since the link was last up, so that a long wait is a few lines. */
  #waitLog: Log;

  constructor(log: Log, access: Access) {
    this.#log = log;
    this.access = access;
    this.#waitLog = withoutRepeats(log);
  }

  #report(state: LinkState): void {
    const before = this.state.peek();
    if (before.connected === state.connected && before.detail === state.detail) return;
    if (state.connected) {
      this.#waitLog = withoutRepeats(this.#log);
      this.#log.info(`connected: ${state.detail}`);
    } else {
      this.#waitLog.warn(`${before.connected ? "lost" : "waiting"}: ${state.detail}`);
    }
    this.state.value = state;
  }

  /** Runs one session after another until the signal aborts. Never rejects. */
  async run(connect: (session: Session) => Promise<void>, stop: AbortSignal): Promise<void> {
    const once = withoutRepeats(this.#log);
    const write: LogSink = (level, _scope, message) => once[level](message);
    // Each session finds its faults afresh, although they are written once.
    const log = createLog(this.faults.noting(write), "");
    let pause = FIRST_PAUSE_MS;
    while (!stop.aborted) {
      const started = performance.now();
      await runSession(connect, { access: this.access, log, signal: stop, onState: (state) => this.#report(state) });
      this.faults.drop(() => true);
      // Only a session that lasted earns a quick retry; one that fails as it connects must not spin.
      if (performance.now() - started > 5 * LONGEST_PAUSE_MS) pause = FIRST_PAUSE_MS;
      await sleep(pause, undefined, { signal: stop }).catch(() => {});
      pause = Math.min(pause * 2, LONGEST_PAUSE_MS);
    }
    this.state.value = { connected: false, detail: "stopped" };
  }
}
