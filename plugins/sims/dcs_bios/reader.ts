import { batch, type Scalar } from "cockpit";
import type { Field, Memory } from "./memory.ts";
import { fieldOf } from "./names.ts";
import type { Reference } from "./reference.ts";

interface Wanted {
  readonly name: string;
  readonly set: (value: Scalar | undefined) => void;
  field?: Field | undefined;
}

/** Gives the values that bindings want, from the words that a frame changed. */
export class Reader {
  readonly #memory: Memory;
  readonly #reference: Reference;
  readonly #wanted: Wanted[] = [];
  readonly #byAddress = new Map<number, Wanted[]>();

  constructor(memory: Memory, reference: Reference) {
    this.#memory = memory;
    this.#reference = reference;
  }

  /** Gives false if the loaded aircraft does not have it. */
  add(name: string, set: Wanted["set"]): boolean {
    const wanted: Wanted = { name, set };
    this.#wanted.push(wanted);
    this.#place(wanted);
    return wanted.field !== undefined;
  }

  /** Finds every value in a newly loaded aircraft, and gives the names that it does not have. */
  locate(): string[] {
    this.#byAddress.clear();
    for (const wanted of this.#wanted) this.#place(wanted);
    return this.#wanted.filter(({ field }) => field === undefined).map(({ name }) => name);
  }

  /** All of a frame takes effect at once. */
  update(changed: readonly number[]): void {
    batch(() => {
      for (const address of changed) for (const wanted of this.#byAddress.get(address) ?? []) this.#give(wanted);
    });
  }

  #give({ field, set }: Wanted): void {
    set(field && this.#memory.read(field));
  }

  #place(wanted: Wanted): void {
    const field = fieldOf(wanted.name, this.#reference);
    wanted.field = field;
    this.#give(wanted);
    if (field === undefined) return;
    const end = field.address + ("length" in field ? field.length : 2);
    for (let address = field.address & ~1; address < end; address += 2)
      this.#byAddress.set(address, [...(this.#byAddress.get(address) ?? []), wanted]);
  }
}
