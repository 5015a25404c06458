import type { Command, Scalar, SimSession } from "cockpit";
import { argumentsOf, type Entry } from "./controls.ts";
import { accepted } from "./names.ts";
import { type CommandLine, isStep, Pacer } from "./pacer.ts";
import type { Reference } from "./reference.ts";

/** A control with more positions than this is a knob or a lever, and not a switch. */
const MOST_POSITIONS = 255;
const OURS = "";

type Reports = Pick<SimSession<unknown>, "refused">;

/** Turns the bindings' commands, and the lines from DCS-BIOS panels, into paced lines. */
export class Writer {
  readonly pacer: Pacer;
  readonly #reference: Reference;
  readonly #session: Reports;
  /** The panels' controls that have shown themselves to be pots. A panel needs no reference to say so. */
  readonly #pots = new Set<string>();
  readonly #held = new Set<() => void>();

  constructor(reference: Reference, session: Reports, send: (bytes: Uint8Array) => void) {
    this.#reference = reference;
    this.#session = session;
    this.pacer = new Pacer((text) => send(Buffer.from(text, "latin1")));
  }

  write({ name, value, momentary }: Command): void {
    if (typeof value === "object") this.pacer.push(String(value.panel), this.#relayed(name, String(value.argument)));
    else for (const each of momentary ? ["1", "0"] : [value ?? ""]) this.#own(name, each);
  }

  /** A push stays down until it is let go. Only a step is repeated: anything else would be a new press each time. */
  hold({ name, value = "1", momentary }: Command): (() => void) | undefined {
    const entry = this.#reference.loaded.peek().get(name);
    if (typeof value === "object") return undefined;
    if (entry && isStep({ argument: argumentFor(entry, value) ?? "" })) return undefined;
    this.#own(name, value);
    const release = (): void => {
      if (this.#held.delete(release) && momentary) this.#own(name, "0");
    };
    this.#held.add(release);
    return release;
  }

  /** Forgets what was sent and what waits, for a new aircraft. */
  reset(): void {
    this.#held.clear();
    this.#pots.clear();
    this.pacer.clear();
  }

  /** Leaves no button down in the simulator. */
  finish(): void {
    for (const release of this.#held) release();
    this.pacer.flush();
  }

  #relayed(id: string, argument: string): CommandLine {
    const position = /^\d+$/.test(argument);
    if (position && Number(argument) > MOST_POSITIONS && this.#pots.size < 10_000) this.#pots.add(id);
    const flips = this.#reference.loaded.peek().get(id)?.flips;
    return { id, argument, level: position && this.#pots.has(id), flips };
  }

  #own(id: string, value: Scalar): void {
    const { refused } = this.#session;
    const entry = this.#reference.loaded.peek().get(id);
    if (entry === undefined) {
      refused(id, `this aircraft has no ${id}, so nothing is sent for it`);
      return;
    }
    const argument = argumentFor(entry, value);
    if (argument === undefined) {
      refused(id, `this aircraft's ${id} does not take what the cockpit gives it, so nothing is sent. ${takes(entry)}`);
      return;
    }
    if (typeof value === "number" && Math.round(value) !== Number(argument))
      refused(id, `${id} was set beyond its range, so the nearest end was sent. ${takes(entry)}`);
    const level = (entry.most ?? 0) > MOST_POSITIONS && /^\d/.test(argument);
    this.pacer.push(OURS, { id, argument, level, flips: entry.flips });
  }
}

const takes = (entry: Entry): string => `It takes ${argumentsOf(entry).join(", ") || "no commands"}`;

/** A control's number is held within range, since a selector that goes round would jump to its other end. */
function argumentFor(entry: Entry, value: Scalar): string | undefined {
  if (typeof value === "string") return accepted(entry, value);
  return accepted(entry, String(Math.min(Math.max(Math.round(Number(value)), 0), entry.most ?? 0)));
}
