/** Lets the searches for boards with different firmware share the serial ports. @module */
import type { BoardContext, FoundPort, Session } from "cockpit";

/** @internal Which ports are being asked or used, and what firmware has answered on each. */
export class PortSearch {
  readonly #turns = new Map<string, Promise<unknown>>();
  /** The searches that are waiting for their turns. */
  readonly #waiting = new Set<{ readonly address: string; readonly firmware: string | undefined }>();
  readonly #inUse = new Set<string>();
  readonly #answers = new Map<string, { readonly plugging: string; readonly firmware: string }>();

  /** Runs `ask` once no other search has the port. */
  async inTurn<T>(address: string, ask: () => Promise<T>, firmware?: string): Promise<T> {
    const search = { address, firmware };
    this.#waiting.add(search);
    while (this.#turns.has(address)) await this.#turns.get(address);
    this.#waiting.delete(search);
    const asking = ask();
    this.#turns.set(
      address,
      asking.catch(() => {}).finally(() => this.#turns.delete(address)),
    );
    return asking;
  }

  /** True if a search that is not for this firmware is waiting for the port. */
  isAwaited(address: string, firmware: string): boolean {
    return this.#waiting.values().some((search) => search.address === address && search.firmware !== firmware);
  }

  /** False if a board is using the port, or another firmware has answered on it since it was plugged in. */
  mayOpen({ address, plugging }: FoundPort, firmware: string): boolean {
    const answer = this.#answers.get(address);
    return !this.#inUse.has(address) && (answer?.plugging !== plugging || answer.firmware === firmware);
  }

  answered({ address, plugging }: FoundPort, firmware: string): void {
    this.#answers.set(address, { plugging, firmware });
  }

  /** Keeps the port for a board until its session ends. */
  use(address: string, { signal }: Session): void {
    if (signal.aborted) return;
    this.#inUse.add(address);
    signal.addEventListener("abort", () => this.#inUse.delete(address));
  }
}

/** @internal The cockpit's one search, which outlasts a reload. */
export function sharedSearch(shared: BoardContext<Record<string, never>>["shared"]): PortSearch {
  return shared<PortSearch>((before) => before ?? new PortSearch(), "port search");
}
