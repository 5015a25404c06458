// Makes the page's changes in a rig's text.
import type { CockpitView } from "cockpit";
import type { RigFile } from "cockpit/rig";
import { isTable } from "cockpit/rig";
import type { Change, TablePath } from "./changes.ts";
import { Refusal } from "./problems.ts";
import { keysAt, pathInRig, type Table, tableAt, valueAt } from "./tables.ts";

type Document = Parameters<Parameters<RigFile["edited"]>[0]>[0];

const [MOST_DEPTH, LONGEST_TEXT, LONGEST_NAME] = [8, 8000, 200];
const RESERVED = ["__proto__", "constructor", "prototype", "toString"];

function refuse(path: TablePath, message: string): never {
  throw new Refusal([{ path, message }]);
}

function checkName(name: string, path: TablePath): void {
  if (RESERVED.includes(name) || name.length > LONGEST_NAME || /\p{Cc}/u.test(name) || !name.isWellFormed())
    refuse(path, "this cannot be a name. Choose another, on one line");
}

/** Refuses what a rig cannot hold, before it gets near the parser. */
function checkValue(value: unknown, path: TablePath, depth = 0): void {
  if (depth > MOST_DEPTH) refuse(path, `tables and lists are nested more than ${MOST_DEPTH} deep. Make it simpler`);
  if (typeof value === "string" && value.length > LONGEST_TEXT)
    refuse(path, `it has more than ${LONGEST_TEXT} characters. Make it shorter`);
  if (typeof value === "string" && (/[^\P{Cc}\n\t]/u.test(value) || !value.isWellFormed()))
    refuse(path, "it has a character that cannot be shown. Type it again");
  if (Array.isArray(value)) for (const [at, entry] of value.entries()) checkValue(entry, [...path, at], depth + 1);
  for (const [key, entry] of isTable(value) ? Object.entries(value) : []) {
    checkName(key, [...path, key]);
    checkValue(entry, [...path, key], depth + 1);
  }
}

/** A copy with another value at a path. Undefined takes it out. */
function withValue(outer: unknown, [key, ...rest]: TablePath, value: unknown): unknown {
  if (key === undefined) return value;
  const inner = withValue(valueAt(outer, [key]), rest, value);
  if (typeof key === "number")
    return ((outer ?? []) as unknown[]).toSpliced(key, 1, ...(inner === undefined ? [] : [inner]));
  const table: Record<string, unknown> = { ...(outer as Table), [key]: inner };
  if (inner === undefined) delete table[key];
  return table;
}

/** Without the empty parts, such as `rules = []` or `[devices]`, which a rig may write or leave out. */
function withoutEmpty(values: Table, top?: string): Table {
  const entries = Object.entries(values).map(([key, value]) => {
    const isOuter = top === "auto" || (top === undefined && key === "auto");
    return [key, isOuter && isTable(value) ? withoutEmpty(value, key) : value];
  });
  return Object.fromEntries(entries.filter(([, value]) => !Bun.deepEquals(value, {}) && !Bun.deepEquals(value, [])));
}

/** One batch of changes, with the values that the text must have after each. */
class Editing {
  readonly #cockpit: CockpitView;
  readonly #document: Document;
  readonly #first: Table;
  values: Table;

  constructor(cockpit: CockpitView, document: Document, values: Table) {
    this.#cockpit = cockpit;
    this.#document = document;
    this.#first = values;
    this.values = values;
  }

  apply(change: Change): void {
    const path = pathInRig(this.#cockpit, change.path);
    const [part, name] = change.path;
    if (this.#cockpit.choices && path === change.path && part !== undefined && part !== "sim")
      throw new Error("no aircraft is loaded yet, so no profile is chosen. Load one in the simulator, and try again");
    if (typeof name === "string") checkName(name, change.path);
    if (change.type !== "move") this.#refuseConflict(change, path);
    if (change.type === "move") this.#move(path, change.by);
    else if (change.type === "put") this.#put(change, path);
    else if (path.length === 0) refuse(path, "the whole rig cannot be removed");
    else if (this.#isInherited(change.path, path)) this.#write(path, { ...tableAt(this.values, path), enabled: false });
    else this.#write(path, undefined);
  }

  #put({ path: onPage, set, unset = [], after }: Change & { type: "put" }, path: TablePath): void {
    const [part, name] = onPage;
    const isRules = part === "rules" && name === undefined;
    checkValue(set, isRules ? [] : onPage);
    const had = isRules ? { rules: valueAt(this.values, path) } : tableAt(this.values, path);
    const now = { ...Object.fromEntries(Object.entries(had).filter(([key]) => !unset.includes(key))), ...set };
    if (part === "devices" && Bun.deepEquals(now.when, [])) delete now.when;
    const isNeedless = part === "values" || part === "variables" || this.#isInherited(onPage, path);
    if (isRules) this.#write(path, Bun.deepEquals(now.rules, []) ? undefined : now.rules);
    else this.#write(path, isNeedless && Object.keys(now).length === 0 ? undefined : now, after);
  }

  #refuseConflict({ path: onPage, before }: Change & { type: "put" | "remove" }, path: TablePath): void {
    const index = path.at(-1);
    const rules = keysAt(this.values, path.slice(0, -1))?.rules;
    const isPastEnd = typeof index === "number" && index > (Array.isArray(rules) ? rules.length : 0);
    // An earlier change of the same batch is no conflict, unless it has put another rule in this place.
    const states = typeof index === "number" ? [this.values] : [this.values, this.#first];
    if (!isPastEnd && states.some((values) => Bun.deepEquals(keysAt(values, path), before))) return;
    const what =
      typeof index === "number" ? `rule ${index + 1}` : onPage.length > 0 ? `"${index}"` : "the top of the rig";
    throw new Error(
      `${what} was changed meanwhile, by hand or in another browser, and is left as it is. Open it again`,
    );
  }

  /** True for a device or a board that is there without this table: a profile's, or one that all profiles share. */
  #isInherited([part, name]: TablePath, path: TablePath): boolean {
    if ((part !== "devices" && part !== "boards") || name === undefined) return false;
    const isShared = path.length > 2 && valueAt(this.values, [part, name, "kind"]) !== undefined;
    return isShared || this.#cockpit.declared()[part].get(String(name))?.inProfile === true;
  }

  #write(path: TablePath, now: unknown, after?: string): void {
    this.#document.write(path, valueAt(this.values, path), now, after);
    this.values = withValue(this.values, path, now) as Table;
  }

  #move(path: TablePath, by: 1 | -1): void {
    const [parent, id] = [path.slice(0, -1), String(path.at(-1))];
    const { devices } = this.#cockpit.declared();
    const tables = tableAt(this.values, parent);
    const areaOf = (name: string): unknown => valueAt(tables, [name, "area"]) ?? valueAt(tables, [name, "board"]);
    const isOwn = (name: string): boolean =>
      valueAt(tables, [name, "kind"]) !== undefined && !devices.get(name)?.inProfile;
    if (parent.at(-1) !== "devices" || !isOwn(id))
      refuse(path.slice(-2), "only a device that the rig adds can be moved");
    const names = Object.keys(tables);
    const row = names.filter((name) => isOwn(name) && areaOf(name) === areaOf(id));
    const other = row[row.indexOf(id) + by];
    if (other === undefined) return;
    if (!this.#document.swap(path, [...parent, other]))
      refuse(path.slice(-2), `the rig writes it in another way than "${other}". Move it in the file`);
    const swapped = names.map((name) => (name === id ? other : name === other ? id : name));
    this.values = withValue(
      this.values,
      parent,
      Object.fromEntries(swapped.map((name) => [name, tables[name]])),
    ) as Table;
  }
}

/** The rig after the changes. Throws a `Refusal` for a mistake in them, and an `Error` for a conflict. */
export function applyChanges(
  cockpit: CockpitView,
  file: RigFile,
  changes: readonly Change[],
): { next: RigFile; verify(): void } {
  let wanted: Table = {};
  const next = file.edited((document) => {
    const editing = new Editing(cockpit, document, file.parse()?.values ?? {});
    for (const change of changes) editing.apply(change);
    wanted = editing.values;
  });
  function verify(): void {
    if (!Bun.deepEquals(withoutEmpty(next.parse()?.values ?? {}), withoutEmpty(wanted)))
      throw new Error(`${file.path} is written in a way that this change does not fit. Make it in the file`);
  }
  return { next, verify };
}
