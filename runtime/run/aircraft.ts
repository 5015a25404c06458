import type { Session } from "../api/link.ts";
import { isAircraft, type Scalar } from "../api/sim.ts";
import type { SimConfig } from "../config/sim.ts";

/** How long a simulator may take to name its aircraft. After that, the aircraft is taken to be the right one. */
export const NAMING_MS = 3000;

type Wanted = Pick<SimConfig, "aircraft" | "held">;

function objectionTo(loaded: string, { aircraft: wanted, held }: Wanted): string | undefined {
  if (!wanted || loaded === "" || wanted.some((pattern) => isAircraft(loaded, pattern))) return undefined;
  if (held) return `the aircraft is now "${loaded}"`;
  return `the aircraft is "${loaded}", and this cockpit is for ${wanted.join(" or ")}, so its outputs are safe and its inputs are held back. To use it all the same, put aircraft = ${JSON.stringify([...wanted, loaded])}, or "any", under [sim] in the rig`;
}

/** Holds values and commands back until the simulator is ready and has loaded an aircraft that the cockpit is for. */
export class AircraftGate {
  readonly #session: Session;
  readonly #wanted: Wanted;
  readonly #setOpen: (open: boolean, loaded: string) => void;
  /** What the simulator said as it became ready. */
  #detail: string | undefined;
  #loaded: string | undefined;
  #timer: Timer | undefined;

  constructor(session: Session, wanted: Wanted, setOpen: (open: boolean, loaded: string) => void) {
    this.#session = session;
    this.#wanted = wanted;
    this.#setOpen = setOpen;
    session.signal.addEventListener("abort", () => this.withdraw());
  }

  get offered(): boolean {
    return this.#detail !== undefined;
  }

  offer(detail: string): void {
    this.#detail = detail;
    if (this.#wanted.aircraft === undefined || this.#loaded !== undefined) this.name(this.#loaded);
    else this.#timer ??= setTimeout(() => this.name(this.#loaded), NAMING_MS);
  }

  name(loaded: Scalar | undefined): void {
    if (this.#detail === undefined) return;
    this.#loaded = String(loaded ?? "").trim();
    const objection = objectionTo(this.#loaded, this.#wanted);
    if (objection) this.#session.waiting(objection);
    else this.#session.ready(this.#detail);
    this.#setOpen(!objection, this.#loaded);
  }

  withdraw(): void {
    clearTimeout(this.#timer);
    this.#timer = this.#detail = this.#loaded = undefined;
  }
}
