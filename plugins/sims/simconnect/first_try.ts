/** More than any hand gives in the time. */
const MOST_KEPT = 5000;

/**
 * Keeps the commands that are given while a question is on its way for the first time, as those of sync are. If it
 * has to be asked again, they are dropped: a late command would be a false one.
 */
export class FirstTry<T> {
  #kept: T[] | undefined;

  begin(): void {
    this.#kept = [];
  }

  keep(command: T): void {
    if (this.#kept && this.#kept.length < MOST_KEPT) this.#kept.push(command);
  }

  /** Gives what was kept, and keeps nothing from now on. */
  end(): T[] {
    const kept = this.#kept ?? [];
    this.#kept = undefined;
    return kept;
  }
}
