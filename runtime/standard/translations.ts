// Which translation each standard name has: the overrides' and the list's, for the aircraft that is loaded.
import { messageOf } from "../api/errors.ts";
import { isAircraft, type Scalar } from "../api/sim.ts";
import type { StandardEntry, Variant } from "../api/standard.ts";
import { type Compiled, compileTranslation, type Sources, sendersOf } from "./translation.ts";

/** Reading a name, or sending it: a setting or a press. */
export type Use = "read" | "send";

/** Whether a variant holds. Undefined while that is not known. */
export type Holds = (variant: Variant) => boolean | undefined;

export const fits = ({ when }: Variant, text: Scalar | undefined): boolean | undefined =>
  when === undefined ||
  (text === undefined ? undefined : when.fits.some((pattern) => isAircraft(String(text), pattern)));

/** The names, standard or not, that a use of a translation goes through, each with its own use. */
export function needsOf(compiled: Compiled, use: Use): [name: string, use: Use][] {
  const reading = (names: Iterable<string>): [string, Use][] => [...names].map((name) => [name, "read"]);
  if (use === "read") return reading(compiled.read?.reads ?? []);
  return sendersOf(compiled).flatMap(({ command, reads }) => [[command.name, "send"], ...reading(reads)] as const) as [
    string,
    Use,
  ][];
}

export class Translations {
  readonly #entries: ReadonlyMap<string, StandardEntry>;
  readonly #sources: Sources;
  readonly variants: readonly Variant[];
  readonly #compiled = new Map<Variant, Map<string, Compiled>>();

  constructor(entries: ReadonlyMap<string, StandardEntry>, variants: readonly Variant[], sources: Sources) {
    this.#entries = entries;
    this.variants = variants;
    this.#sources = sources;
  }

  #compile(variant: Variant, name: string): Compiled {
    const known = this.#compiled.get(variant) ?? new Map<string, Compiled>();
    this.#compiled.set(variant, known);
    const entry = this.#entries.get(name) as StandardEntry;
    const compiled = known.get(name) ?? compileTranslation(variant.names.get(name) ?? false, entry, this.#sources);
    known.set(name, compiled);
    return compiled;
  }

  /** The translation in force. It is undefined while that depends on something unknown. */
  choose(name: string, holds: Holds): Compiled | undefined {
    for (const variant of this.variants) {
      const chosen = variant.names.has(name) && holds(variant);
      if (chosen !== false) return chosen && this.#compile(variant, name);
    }
    return {};
  }

  /** Whether the simulator has the name for this use, and all the standard names that it goes through. */
  has(name: string, use: Use, holds: Holds): boolean | undefined {
    const compiled = this.choose(name, holds);
    if (compiled === undefined) return undefined;
    if (use === "read" ? !compiled.read : sendersOf(compiled).length === 0) return false;
    const answers = needsOf(compiled, use).map(([next, how]) => !this.#entries.has(next) || this.has(next, how, holds));
    return answers.includes(false) ? false : answers.includes(undefined) ? undefined : true;
  }

  /** The mistake in one of a variant's translations, if it has one. */
  mistakeIn(variant: Variant, name: string): string | undefined {
    const visit = (compiled: Compiled, use: Use, path: readonly string[]): void => {
      for (const [next, how] of needsOf(compiled, use).filter(([next]) => this.#entries.has(next))) {
        if (path.includes(`${how} ${next}`))
          throw new Error(`"${next}" is worked out from itself. Name the simulator's own in its place`);
        for (const other of this.variants.filter(({ names }) => names.has(next)))
          visit(this.#compile(other, next), how, [...path, `${how} ${next}`]);
      }
    };
    try {
      for (const use of ["read", "send"] as const) visit(this.#compile(variant, name), use, [`${use} ${name}`]);
      return undefined;
    } catch (error) {
      return messageOf(error);
    }
  }
}
