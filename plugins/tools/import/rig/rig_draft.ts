// The rig as it is being put together, with the rows that each piece came from.
import { CannotImport } from "../cannot_import.ts";
import type { Keys } from "../keys.ts";
import type { Row } from "../project.ts";

export interface Entry {
  readonly keys: Keys;
  readonly rows: readonly Row[];
  /** For a chip: the rows that are on its pins, and so go if it is refused. */
  readonly users?: readonly Row[];
  readonly when?: readonly Keys[];
  /** A line for the builder, above it. */
  readonly note?: string | undefined;
}

const LONGEST_ID = 40;

/** "COM1 swap (left)" becomes com1SwapLeft. */
function camelCase(text: string): string {
  const plain = text.slice(0, 200).normalize("NFKD").replaceAll(/\p{M}/gu, "").normalize();
  let id = "";
  for (const word of plain.match(/[\p{L}\p{N}]+/gu) ?? []) {
    const [first = "", ...rest] = word === word.toUpperCase() ? word.toLowerCase() : word;
    if (id !== "" && id.length + word.length > LONGEST_ID) break;
    id += (id === "" ? first.toLowerCase() : first.toUpperCase()) + rest.slice(0, LONGEST_ID).join("");
  }
  return id.replaceAll(/[^\p{L}\p{N}]/gu, "");
}

/** Gives out names that differ from each other, whatever their case. */
export class Ids {
  readonly #counts = new Map<string, number>();

  /** It is made from the first text that has a letter in it. */
  take(...texts: readonly string[]): string {
    const base = texts.map(camelCase).find((id) => /\p{L}/u.test(id)) ?? "item";
    let id = base;
    for (let count = this.#counts.get(base.toLowerCase()) ?? 0; this.#counts.has(id.toLowerCase()); ) {
      this.#counts.set(base.toLowerCase(), ++count);
      id = `${base}${/\d$/.test(base) ? "_" : ""}${count}`;
    }
    this.#counts.set(id.toLowerCase(), 1);
    return id;
  }
}

export class RigDraft {
  /** Of devices, named values and variables, which share the @. */
  readonly ids = new Ids();
  readonly boards = new Map<string, Entry>();
  readonly devices = new Map<string, Entry>();
  readonly values = new Map<string, { readonly text: string; readonly row: Row }>();
  /** With their first values. */
  readonly variables = new Map<string, number | string>();
  readonly rules: Entry[] = [];
  /** Those that spoilt an earlier draft, with the reasons. */
  readonly refused: ReadonlyMap<Row, string>;
  /** Those, and the rest that cannot come across. */
  readonly skipped: Map<Row, string>;
  /** Rows that do nothing in MobiFlight either, such as headings. */
  readonly empty = new Set<Row>();
  readonly notes = new Map<Row, Set<string>>();
  readonly warnings: string[] = [];

  constructor(refused: ReadonlyMap<Row, string>) {
    this.refused = refused;
    this.skipped = new Map(refused);
  }

  /** Undefined if the row cannot come across, which is then noted. */
  attempt<T>(row: Row, translate: () => T): T | undefined {
    if (this.skipped.has(row)) return undefined;
    try {
      if (row.damage !== undefined) throw new CannotImport(row.damage);
      return translate();
    } catch (error) {
      if (!(error instanceof CannotImport)) throw error;
      this.skipped.set(row, error.message);
      return undefined;
    }
  }

  note(row: Row, text: string): void {
    this.notes.set(row, (this.notes.get(row) ?? new Set()).add(text));
  }

  /** One row's device is named for its description, and one that joins several for its name on the board. */
  addDevice(name: string, { keys: { kind, ...keys }, ...entry }: Entry, given?: string): string {
    const descriptions = [...new Set(entry.rows.map(({ description }) => description.trim()))];
    const isPlain =
      descriptions.length > 1 && !/^(button|encoder|output|axis|led ?module|input)?[\s\d._]*$/i.test(name);
    const label = (given ?? ((!isPlain && descriptions[0]) || name)).replaceAll(/[\s\p{Cc}]+/gu, " ").slice(0, 200);
    const id = this.ids.take(label, name, `${kind} ${label}`);
    this.devices.set(id, { ...entry, keys: { kind, label, ...keys } });
    return id;
  }
}
