/** The first line on which each dotted path of a rig is written. Kept by table, which takes a quarter of the memory of a `Map`. */
export class LineNumbers {
  readonly #tables = new Map<string, Record<string, number>>();

  get(dotted: string): number | undefined {
    const keyAt = dotted.lastIndexOf(".") + 1;
    return this.#tables.get(dotted.slice(0, keyAt))?.[dotted.slice(keyAt)];
  }

  /** Notes a line, unless the path is known to be written earlier. */
  add(dotted: string, line: number): void {
    const keyAt = dotted.lastIndexOf(".") + 1;
    const [path, key] = [dotted.slice(0, keyAt), dotted.slice(keyAt)];
    const table: Record<string, number> = this.#tables.get(path) ?? Object.create(null);
    table[key] = Math.min(line, table[key] ?? line);
    this.#tables.set(path, table);
  }
}
