// A joystick's output rows, by the lamp or the address that each is for.

import { compare } from "../formulas/logic.ts";
import { choice, constant, type Term, written } from "../formulas/mod.ts";
import { absolute } from "../formulas/numbers.ts";
import { asNumber } from "../formulas/texts.ts";
import type { Keys } from "../keys.ts";
import type { Display } from "../project.ts";

export interface JoystickOutput {
  readonly description: string;
  /** One lamp's label, or an LCD's address. */
  readonly address: string;
  readonly display: Display;
  readonly value: Term;
  /** Its preconditions. Where several rows hold, the last wins. */
  readonly condition: Term | undefined;
}

export interface Settings {
  readonly keys: Keys;
  /** Each has `if`, and the first that holds wins. */
  readonly when?: readonly Keys[];
}

/** The device for one of a panel's pins. It is undefined if the rows give it nothing to show. */
export type Recipe = (rows: Addresses) => Settings | undefined;

/** With no name in it, MSFS takes a value for calculator code, in which only a plain number means the same. */
export const valueText = (term: Term): string =>
  term.value === undefined ? written(term) : String(Number(term.value));

export const is = (value: Term, number: number): Term => compare("==", value, constant(number));
/** MobiFlight cuts the decimals off, and takes any number but 0 for on. */
export const isSet = (value: Term): Term => compare(">=", absolute(value), constant(1));

/** The rows for one device. It notes which of them the device was made from. */
export class Addresses {
  readonly used = new Set<JoystickOutput>();
  readonly #rows: readonly JoystickOutput[];

  constructor(rows: readonly JoystickOutput[]) {
    this.#rows = rows;
  }

  /** In the project's order. */
  at(...addresses: string[]): JoystickOutput[] {
    const found = this.#rows.filter(({ address }) => addresses.includes(address));
    for (const row of found) this.used.add(row);
    return found;
  }

  /** What `make` gives for the number of the last row that holds. While none does, it is `otherwise`. */
  latest(address: string, make: (value: Term) => Term, otherwise = constant(false)): Term {
    return this.at(address).reduce(
      (before, { value, condition = constant(true) }) => choice(condition, make(asNumber(value)), before),
      otherwise,
    );
  }
}
