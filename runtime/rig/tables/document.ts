import { dotted, isTable } from "../values.ts";
import { addBelow, addInline, commentsIn, isInline, optionLines, removeEntry, replaceValue, splice } from "./lines.ts";
import {
  begins,
  type Entry,
  lineEnd,
  lineStart,
  type Parsed,
  type Path,
  parseSection,
  pathsOf,
  type Section,
  same,
  sectionsOf,
} from "./sections.ts";

/** The order of a rig's parts, for a table that is the first of its kind. */
const PARTS = ["sim", "boards", "devices", "values", "variables", "rules"];

const isTables = (value: unknown): value is Record<string, unknown>[] =>
  Array.isArray(value) && value.length > 0 && value.every(isTable);
const own = (table: Record<string, unknown>, key: string): unknown =>
  Object.hasOwn(table, key) ? table[key] : undefined;
/** The length of `auto.PROFILE`, if a path begins with that. */
const autoLength = (path: Path): number => (path[0] === "auto" && path.length > 2 ? 2 : 0);

/** Whether people write this under a [header] of its own. */
function takesHeader(path: Path, value: unknown): boolean {
  const [part, , key, ...more] = path.slice(autoLength(path));
  const isWhen = part === "devices" && key === "when" && more.length < 2;
  const length = path.length - autoLength(path);
  const isPart = length === 1 || (length === 2 && ["devices", "boards", "rules"].includes(String(part)));
  return (isWhen || isPart) && (isTable(value) || isTables(value));
}

/** A rig's text as it is edited. All that an edit does not concern stays as it is, and no comment is ever lost. */
export class RigDocument {
  readonly #sections: Section[];
  readonly #newline: string;
  readonly #mark: string;
  readonly #endsBare: boolean;

  /** The text must be good TOML. */
  constructor(text: string) {
    this.#mark = text.startsWith("\ufeff") ? "\ufeff" : "";
    this.#newline = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
    const body = text.slice(this.#mark.length);
    this.#endsBare = /[^\r\n]/.test(body.slice(-1));
    this.#sections = sectionsOf(this.#endsBare ? body + this.#newline : body);
  }

  get text(): string {
    const body = this.#sections.map(({ text, gap }) => text + gap).join("");
    return this.#mark + (this.#endsBare ? body.replace(/(\r\n?|\n)$/, "") : body);
  }

  /**
   * Changes what the rig has at a path from `before` to `now`, however it is written. Undefined is for nothing.
   * A new table goes after its neighbour of the name `after`.
   */
  write(path: Path, before: unknown, now: unknown, after?: string): void {
    if (Bun.deepEquals(before, now)) return;
    if (now === undefined) this.#remove(path);
    else if (before === undefined) this.#add(path, now, after);
    else if (isTable(before) && isTable(now)) this.#writeKeys(path, before, now);
    else if (isTables(before) && isTables(now)) this.#writeList(path, before, now);
    else this.#replace(path, now);
  }

  /** Swaps two tables of one parent. False if they are written in ways that cannot change places. */
  swap(a: Path, b: Path): boolean {
    const entries = [a, b].map((path) => this.#entriesUnder(path));
    const sections = [a, b].map((path) => this.#sectionsUnder(path));
    const [ofA = [], ofB = []] = entries;
    if (ofA.length + ofB.length === 0) {
      const [first = [], second = []] = sections;
      const gaps = sections.map((group) => group.at(-1)?.gap ?? "");
      const moved = this.#sections.flatMap((section) => {
        if (section === first[0]) return second;
        if (section === second[0]) return first;
        return first.includes(section) || second.includes(section) ? [] : section;
      });
      // What stood below each table stays where it is.
      for (const [at, group] of [second, first].entries()) Object.assign(group.at(-1) ?? {}, { gap: gaps[at] });
      this.#sections.splice(0, Infinity, ...moved);
      return true;
    }
    const all = [...ofA, ...ofB];
    const section = ofA[0]?.parsed.section;
    const inline = all.some(({ entry }) => isInline(entry));
    if (!section || ofB.length === 0 || all.some(({ parsed }) => parsed.section !== section)) return false;
    if (inline && all.length > 2) return false;
    const { text } = section;
    const rangeOf = ({ entry }: { entry: Entry }): [number, number] =>
      inline ? entry.node.range : [lineStart(text, entry.node.range[0]), lineEnd(text, entry.node.range[1])];
    for (const found of all.toSorted((x, y) => y.entry.node.range[0] - x.entry.node.range[0])) {
      const others = found === ofA[0] ? ofB : found === ofB[0] ? ofA : [];
      const put = others.map((other) => text.slice(...rangeOf(other))).join("");
      section.text = splice(section.text, ...rangeOf(found), put);
    }
    return true;
  }

  #writeKeys(path: Path, before: Record<string, unknown>, now: Record<string, unknown>): void {
    for (const key of new Set([...Object.keys(now), ...Object.keys(before)]))
      this.write([...path, key], own(before, key), own(now, key));
    // A table that only its keys made is gone with the last of them.
    const isEmpty = Object.keys(now).length === 0;
    if (isEmpty && this.#sectionsUnder(path).length + this.#entriesUnder(path).length === 0) this.#add(path, now);
  }

  /** The tables that are the same at both ends stay, with their comments. */
  #writeList(path: Path, before: readonly unknown[], now: readonly unknown[]): void {
    let kept = 0;
    const shorter = Math.min(before.length, now.length);
    while (kept < shorter && Bun.deepEquals(before.at(-1 - kept), now.at(-1 - kept))) kept++;
    const [had, has] = [before.length - kept, now.length - kept];
    for (let at = 0; at < has; at++) this.write([...path, at], at < had ? before[at] : undefined, now[at]);
    for (let at = had - 1; at >= has; at--) this.#remove([...path, at]);
  }

  #sectionsUnder(path: Path): Section[] {
    const paths = pathsOf(this.#sections);
    return this.#sections.filter((_, at) => begins(paths[at] ?? [], path));
  }

  /** The sections whose keys could reach into a path. */
  #above(path: Path): Parsed[] {
    return pathsOf(this.#sections).flatMap((start, at) =>
      start.length < path.length && begins(path, start) ? parseSection(this.#sections[at] as Section, start) : [],
    );
  }

  /** The outermost keys that are at a path or under it. */
  #entriesUnder(path: Path): { parsed: Parsed; entry: Entry }[] {
    return this.#above(path).flatMap((parsed) =>
      parsed.entries
        .filter((entry) => begins(entry.path, path) && entry.within.length < path.length)
        .map((entry) => ({ parsed, entry })),
    );
  }

  #replace(path: Path, value: unknown): void {
    const found = this.#entriesUnder(path).find(({ entry }) => same(entry.path, path));
    if (found) found.parsed.section.text = replaceValue(found.parsed, found.entry, value, this.#newline);
    else {
      this.#remove(path);
      this.#add(path, value);
    }
  }

  #remove(path: Path): void {
    for (const section of this.#sectionsUnder(path).reverse()) {
      const at = this.#sections.indexOf(section);
      const previous = this.#sections[at - 1] as Section;
      const comments = commentsIn(parseSection(section, []), 0, Infinity, this.#newline);
      const gap = comments ? previous.gap : previous.gap.replace(/(?<![^\r\n])(\r\n?|(?<!\r)\n)$/, "");
      previous.gap = gap + comments + section.gap;
      this.#sections.splice(at, 1);
    }
    // The next entry of a list takes the place of one that has gone.
    for (let left = this.#entriesUnder(path).length; left > 0; left--) {
      const { parsed, entry } = this.#entriesUnder(path)[0] as { parsed: Parsed; entry: Entry };
      parsed.section.text = removeEntry(parsed, entry, this.#newline);
    }
  }

  #add(path: Path, value: unknown, after?: string): void {
    const parent = path.slice(0, -1);
    const neighbour = after === undefined ? parent : [...parent, after];
    const above = this.#above(path);
    for (const parsed of above) {
      const outer = parsed.entries.findLast((entry) => begins(parent, entry.path));
      if (outer === undefined) continue;
      parsed.section.text = addInline(parsed, outer, path, value, neighbour);
      return;
    }
    if (takesHeader(path, value) || typeof path.at(-1) === "number") {
      if (Array.isArray(value)) for (const [at, table] of value.entries()) this.#add([...path, at], table);
      else this.#addSection(path, value as Record<string, unknown>, this.#placeFor(path, neighbour));
      return;
    }
    for (const parsed of above.reverse()) {
      const last = parsed.entries.findLast((entry) => !isInline(entry) && begins(entry.path, parent));
      const isOwn = parsed.section.keys.length === parent.filter((key) => typeof key === "string").length;
      if (!last && !isOwn) continue;
      const lines = optionLines(path.slice(last?.within.length ?? parent.length), value, this.#newline);
      parsed.section.text = addBelow(parsed, last?.node ?? parsed.header, lines + this.#newline);
      return;
    }
    // Its table is only implied, by the headers of those under it.
    const first = pathsOf(this.#sections).findIndex((other) => begins(other, parent));
    this.#addSection(parent, { [String(path.at(-1))]: value }, first < 0 ? this.#placeFor(parent, parent) : first - 1);
  }

  /** The index of the section that a new table goes after. */
  #placeFor(path: Path, neighbour: Path): number {
    const paths = pathsOf(this.#sections);
    const lastUnder = (start: Path): number => paths.findLastIndex((other) => begins(other, start));
    const next = paths.findIndex((other) => begins(other, path));
    if (next >= 0) return next - 1;
    const start = path.slice(0, autoLength(path));
    const earlier = PARTS.slice(0, PARTS.indexOf(String(path[start.length])) + 1).reverse();
    const near = [neighbour, path.slice(0, -1), path.slice(0, -2)].filter(({ length }) => length > start.length);
    const places = [...near, ...earlier.map((part) => [...start, part]), ...(start.length > 0 ? [start, []] : [])];
    return places.map(lastUnder).find((at) => at >= 0) ?? 0;
  }

  #addSection(path: Path, table: Record<string, unknown>, after: number): void {
    const newline = this.#newline;
    const keys = path.filter((key) => typeof key === "string");
    const listed = typeof path.at(-1) === "number";
    const { true: inner = [], false: plain = [] } = Object.groupBy(Object.entries(table), ([key, value]) =>
      String(takesHeader([...path, key], value)),
    );
    const lines = plain.map(([key, value]) => optionLines([key], value, newline));
    const text = [listed ? `[[${dotted(keys)}]]` : `[${dotted(keys)}]`, ...lines, ""].join(newline);
    const previous = this.#sections[after] as Section;
    const isLast = after === this.#sections.length - 1;
    this.#sections.splice(after + 1, 0, { keys, listed, text, gap: previous.gap || (isLast ? "" : newline) });
    previous.gap = previous.text === "" ? "" : newline;
    for (const [key, value] of inner) this.#add([...path, key], value);
  }
}
