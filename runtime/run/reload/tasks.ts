/** A link or a tool. It runs on through a reload that leaves its settings the same. */
export interface Task {
  readonly settings: unknown;
  /** True if it starts again at every reload, whatever its settings. */
  readonly alwaysRestarts?: boolean;
  run(signal: AbortSignal): Promise<void>;
}

/** The tasks that are running, by name. */
export class Tasks {
  readonly #running = new Map<string, { settings: unknown; ending: AbortController; done: Promise<void> }>();

  /** The names of those among `wanted` that are running already, and may go on. */
  unchanged(wanted: ReadonlyMap<string, Task>): Set<string> {
    const isUnchanged = ([name, { settings, alwaysRestarts }]: [string, Task]): boolean =>
      !alwaysRestarts && this.#running.has(name) && Bun.deepEquals(this.#running.get(name)?.settings, settings);
    return new Set([...wanted].filter(isUnchanged).map(([name]) => name));
  }

  /** Resolves once they have closed their ports. */
  async endAllBut(kept: ReadonlySet<string>): Promise<void> {
    const ended = [...this.#running].filter(([name]) => !kept.has(name));
    for (const [, { ending }] of ended) ending.abort();
    await Promise.all(ended.map(([, { done }]) => done));
    for (const [name] of ended) this.#running.delete(name);
  }

  /** Does nothing if one of this name is running. */
  start(name: string, { settings, run }: Task): void {
    if (this.#running.has(name)) return;
    const ending = new AbortController();
    this.#running.set(name, { settings, ending, done: run(ending.signal) });
  }
}
