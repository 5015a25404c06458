import { signal } from "@preact/signals-core";
import type { Scalar } from "../../api/sim.ts";
import { asValue, type Value } from "../../api/value.ts";
import type { Evaluate } from "../../rig/expressions/mod.ts";

const UNKNOWN = asValue<Scalar>(signal(undefined));

/**
 * An expression as a value. It is not cached, since whatever reads it is.
 * It is a class because thousands of objects that each have their own getters are slow to read.
 */
export class ExpressionValue implements Value<Scalar> {
  readonly #evaluate: Evaluate;

  constructor(evaluate: Evaluate) {
    this.#evaluate = evaluate;
  }

  get value(): Scalar {
    return this.#evaluate() ?? UNKNOWN.value;
  }

  get known(): boolean {
    return this.#evaluate() !== undefined;
  }
}
