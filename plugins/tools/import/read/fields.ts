// An object of a MobiFlight file. Its keys match in any case, and a value of the wrong kind is reported, never thrown.

export type Report = (problem: string) => void;

export function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export class Fields {
  readonly #values = new Map<string, unknown>();
  readonly report: Report;

  constructor(value: unknown, report: Report) {
    this.report = report;
    if (isObject(value)) for (const key in value) this.#values.set(key.toLowerCase(), value[key] ?? undefined);
  }

  #get(key: string): unknown {
    return this.#values.get(key.toLowerCase());
  }

  #wrong<Value>(key: string, value: unknown, wanted: string, fallback: Value): Value {
    const shown = typeof value === "object" ? "" : ` "${String(value).slice(0, 40)}"`;
    this.report(`its ${key}${shown} is not ${wanted}`);
    return fallback;
  }

  #toNumber(key: string, value: unknown): number {
    // MobiFlight wrote some numbers with a decimal comma, and none with a mark for the thousands.
    const isNumeric = typeof value === "number" || (typeof value === "string" && value.trim() !== "");
    const number = isNumeric ? Number(String(value).replace(",", ".")) : Number.NaN;
    return Number.isFinite(number) ? number : this.#wrong(key, value, "a number", 0);
  }

  #toCount(key: string, value: unknown): number {
    const number = this.#toNumber(key, value);
    return Number.isInteger(number) && number >= 0 && number < 2 ** 31
      ? number
      : this.#wrong(key, value, "a whole number from 0 up", 0);
  }

  /** MobiFlight takes an empty setting for one that is not there. */
  has(key: string): boolean {
    const value = this.#get(key);
    return value !== undefined && value !== "";
  }

  /** Of a setting's names in different versions, the one that is used here. */
  oneOf(key: string, ...others: string[]): string {
    return this.#get(key) === undefined ? (others.find((other) => this.has(other)) ?? key) : key;
  }

  text(key: string, fallback = ""): string {
    const value = this.#get(key) ?? fallback;
    return typeof value === "object" ? this.#wrong(key, value, "text", fallback) : String(value);
  }

  flag(key: string, fallback = false): boolean {
    if (!this.has(key)) return fallback;
    const word = this.text(key).trim().toLowerCase();
    if (word === "true" || word === "1") return true;
    return word === "false" || word === "0" ? false : this.#wrong(key, word, "true or false", true);
  }

  /** With no fallback, the setting has to be there. */
  number(key: string, fallback?: number): number {
    if (this.has(key)) return this.#toNumber(key, this.#get(key));
    if (fallback === undefined) this.report(`its ${key} is missing`);
    return fallback ?? 0;
  }

  count(key: string, fallback: number): number {
    return this.has(key) ? this.#toCount(key, this.#get(key)) : fallback;
  }

  /** A list of whole numbers, which XML joins with commas. */
  counts(key: string): number[] {
    const value = this.#get(key);
    const items = typeof value === "string" ? value.split(",") : this.list(key);
    return items.filter((item) => item !== "").map((item) => this.#toCount(key, item));
  }

  /** An object whose keys and values are numbers, or a list of pairs of them. */
  pairs(key: string): [number, number][] {
    const value = this.#get(key);
    const pairs = isObject(value) ? Object.entries(value) : this.list(key).map((pair) => [pair].flat());
    return pairs.map(([x, y]) => [this.#toNumber(key, x), this.#toNumber(key, y)]);
  }

  texts(key: string): string[] {
    return this.list(key).map((item) => new Fields({ [key]: item }, this.report).text(key));
  }

  list(key: string): readonly unknown[] {
    const value = this.#get(key) ?? [];
    return Array.isArray(value) ? value : this.#wrong(key, value, "a list", []);
  }

  #toFields(key: string, value: unknown): Fields {
    return new Fields(isObject(value) ? value : this.#wrong(key, value, "a group of settings", {}), this.report);
  }

  child(key: string): Fields {
    return this.#toFields(key, this.#get(key) ?? {});
  }

  children(key: string): Fields[] {
    return this.list(key).map((item) => this.#toFields(key, item ?? {}));
  }
}
