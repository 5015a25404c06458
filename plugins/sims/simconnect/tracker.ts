import type { SimSession } from "cockpit";
import { type RecvException, SimConnectException } from "node-simconnect";

/** Exceptions come soon after their cause, so only recent packets are remembered. */
const PACKETS_REMEMBERED = 10_000;

export type Reporter = Pick<SimSession<unknown>, "log" | "refused">;

/** Gives out one connection's ids, and traces each exception to what caused it. */
export class Tracker {
  readonly #session: Reporter;
  /** By packet: the user's name that it was about, or else what to do if it fails. */
  readonly #causes = new Map<number, string | (() => void)>();
  readonly #refused = new Set<string>();
  #nextId: number;

  /** Ids below `firstId` are left to the caller. */
  constructor(session: Reporter, firstId: number) {
    this.#session = session;
    this.#nextId = firstId;
  }

  /** Ids go up in twos: the odd one is for a one-off request. */
  newId(): number {
    this.#nextId += 2;
    return this.#nextId - 2;
  }

  remember(cause: string | (() => void), packet: number): void {
    this.#causes.set(packet, cause);
    const [oldest] = this.#causes.keys();
    if (this.#causes.size > PACKETS_REMEMBERED && oldest !== undefined) this.#causes.delete(oldest);
  }

  /** For a packet that is expected to fail at times, and is sent again. */
  mayFail(packet: number): void {
    this.remember(ignore, packet);
  }

  report({ exception, exceptionName, sendId }: RecvException): void {
    const cause = this.#causes.get(sendId);
    if (cause === undefined) this.#session.log.warn(`the simulator reported ${exceptionName}`);
    else if (typeof cause === "function") cause();
    // Whatever else was asked about a refused name fails too, and says nothing new.
    else if (!this.#refused.has(cause)) {
      this.#refused.add(cause);
      const unknown = exception === SimConnectException.NAME_UNRECOGNIZED;
      const cure = unknown
        ? "Check its spelling and its unit, and that this simulator has it"
        : exceptionName.startsWith("TOO_MANY")
          ? "SimConnect takes 1000 variables and 1000 events from one program. Use fewer"
          : "Check its unit, and that it can be set";
      const what = unknown ? "does not know" : `refused (${exceptionName})`;
      this.#session.refused(cause, `the simulator ${what} "${cause}". ${cure}`);
    }
  }
}

function ignore(): void {}
