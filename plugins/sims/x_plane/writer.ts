import type { Command } from "cockpit";
import { encode } from "./codec.ts";
import { HANDS_OFF, OVERRIDES, overrideFor, parseTarget } from "./names.ts";

/** Sends commands and writes, and remembers what it has taken over from X-Plane. */
export class Writer {
  readonly #send: (bytes: Uint8Array) => void;
  /** The overrides that we have switched on. False after a new flight, which may have switched them off. */
  readonly #overrides = new Map<string, boolean>();
  readonly #rows = new Map<number, number[]>();

  constructor(send: (bytes: Uint8Array) => void) {
    this.#send = send;
  }

  write({ name, value }: Command): void {
    if (value === undefined) {
      this.#send(encode.command(name));
      return;
    }
    const target = name.startsWith("DATA[") ? parseTarget(name) : undefined;
    if (target?.type === "data") {
      // The row's other slots go again, since leaving one out would hand it back.
      const slots = this.#rows.get(target.row) ?? [];
      slots[target.slot] = Number(value);
      this.#rows.set(target.row, slots);
      this.#send(encode.setRow(target.row, slots));
      return;
    }
    const override = overrideFor(name);
    if (override !== undefined && !this.#overrides.get(override)) this.write({ name: override, value: 1 });
    if (name.startsWith(OVERRIDES) && value === 0) this.#overrides.delete(name);
    else if (name.startsWith(OVERRIDES)) this.#overrides.set(name, true);
    this.#send(encode.set(name, Number(value)));
  }

  newFlight(): void {
    for (const name of this.#overrides.keys()) this.#overrides.set(name, false);
  }

  handBack(): void {
    for (const name of this.#overrides.keys()) this.#send(encode.set(name, 0));
    for (const row of this.#rows.keys()) this.#send(encode.setRow(row, [HANDS_OFF]));
  }
}
