import { UsageError } from "../api/errors.ts";

const MOST_SHOWN = 100;

/** Collects mistakes, so that one run lists them all. */
export class Problems {
  readonly #unreadable: string[] = [];
  readonly #found: { place: string; message: string | (() => string) }[] = [];
  readonly #said = new Set<string>();

  /**
   * A message given as a function is worked out last, when everything else is known. A cure can cost a search of
   * every name, so this throws once it has been given more finished messages than are shown.
   */
  add(place: string, message: string | (() => string)): void {
    if (this.#unreadable.some((line) => place.startsWith(line))) return;
    if (this.#said.size >= MOST_SHOWN) throw this.#error("and more. Mend these first");
    if (typeof message === "string" && this.#said.has(`${place} ${message}`)) return;
    if (typeof message === "string") this.#said.add(`${place} ${message}`);
    this.#found.push({ place, message });
  }

  /** Reports a line that cannot be read. Whatever else is then found on it follows from that, and is dropped. */
  addUnreadable(line: string, message: string): void {
    this.add(line, message);
    // Every later mistake is compared with these, and no more than this many are shown.
    if (this.#unreadable.length < MOST_SHOWN) this.#unreadable.push(`${line}: `);
  }

  throwIfAny(): void {
    const hidden = this.#found.length - MOST_SHOWN;
    if (this.#found.length > 0) throw this.#error(hidden > 0 ? `and ${hidden} more` : undefined);
  }

  #error(last: string | undefined): UsageError {
    const { compare } = new Intl.Collator("en", { numeric: true });
    const lines = this.#found
      .toSorted((a, b) => compare(a.place, b.place))
      .slice(0, MOST_SHOWN)
      .map(({ place, message }) => `${place}: ${typeof message === "string" ? message : message()}`);
    return new UsageError([...new Set(lines), ...(last ? [last] : [])].join("\n"));
  }
}
