// What each output row comes to. One that others read, or that shows on nothing, becomes a named value.
import { CannotImport } from "../cannot_import.ts";
import { condition, constant, modified, named, renamed, type Scope, type Term, written } from "../formulas/mod.ts";
import type { OutputRow, Page, Precondition, Row, Source } from "../project.ts";
import type { RigDraft } from "./rig_draft.ts";
import { needs, type SimNames } from "./sim_names.ts";

/** Below a rig's own limit, since a row may take several named values. */
const LONGEST_CHAIN = 40;
/** Longer code would hide the expression that it stands in. */
const LONGEST_NAME = 80;
const WRITES = /\(\s*>/;
/** The variable or the number that code ends with, and so gives. */
const LAST_VALUE = /(?:^|[\s})])(\(\s*[A-Z]:[^()]*\)|-?\d+(?:\.\d+)?)\s*$/i;

/** MobiFlight's variables, which all pages share. */
export class Variables {
  readonly #draft: RigDraft;
  readonly #ids = new Map<string, string>();
  readonly #texts: ReadonlySet<string>;

  /** `texts` are the names of those that hold text. */
  constructor(draft: RigDraft, texts: ReadonlySet<string>) {
    this.#draft = draft;
    this.#texts = texts;
  }

  /** With its @. */
  nameOf(name: string): string {
    const id = this.#ids.get(name) ?? this.#draft.ids.take(name, "variable");
    if (!this.#ids.has(name)) this.#draft.variables.set(id, this.#texts.has(name) ? "" : 0);
    this.#ids.set(name, id);
    return `@${id}`;
  }

  term(name: string): Term {
    return named(this.nameOf(name), this.#texts.has(name) ? "text" : "number");
  }
}

/** One page's rows, which refer only to each other. */
export class PageValues {
  readonly draft: RigDraft;
  readonly sim: SimNames;
  readonly variables: Variables;
  readonly #outputs = new Map<string, OutputRow>();
  readonly #referenced = new Set<string>();
  readonly #terms = new Map<OutputRow, Term | CannotImport>();
  readonly #underWay = new Set<OutputRow>();

  constructor({ rows }: Page, shared: Pick<PageValues, "draft" | "sim" | "variables">) {
    ({ draft: this.draft, sim: this.sim, variables: this.variables } = shared);
    for (const row of rows.filter(({ active }) => active)) {
      if (row.type === "output" && !this.#outputs.has(row.guid)) this.#outputs.set(row.guid, row);
      for (const { guid } of row.references) this.#referenced.add(guid);
      for (const { type, ref } of row.preconditions) if (type === "config") this.#referenced.add(ref);
      if (row.type === "output" && row.display?.type === "digits") this.#referenced.add(row.display.brightness ?? "");
    }
  }

  /** The active output row of this guid. */
  row(guid: string): OutputRow | undefined {
    return this.#outputs.get(guid);
  }

  isReferenced({ guid }: Row): boolean {
    return guid !== "" && this.#referenced.has(guid);
  }

  /** Undefined for a row that is missing or switched off. */
  referenced(guid: string): Term | undefined {
    const row = this.#outputs.get(guid);
    try {
      return row && this.valueOf(row);
    } catch (error) {
      if (!(error instanceof CannotImport)) throw error;
      if (row && this.#underWay.has(row)) throw error;
      const reason = error.message.replace(/^it reads the row ".*?", where /s, "");
      throw new CannotImport(`it reads the row "${row?.description}", where ${reason}`);
    }
  }

  scope(row: Row): Scope {
    return {
      references: row.references.map(({ guid, placeholder }) => ({ placeholder, term: () => this.referenced(guid) })),
      share: (term) => renamed(term, this.#name(written(term), row, "step")),
      note: (text) => this.draft.note(row, text),
    };
  }

  /** Undefined if the row always runs. `own` is an output row's value. */
  conditionOf(row: Row, own?: Term): Term | undefined {
    const resolve = ({ type, ref }: Precondition): Term | undefined => {
      if (type === "pin") throw needs("an Arcaze board");
      return type === "config" ? this.referenced(ref) : this.variables.term(ref);
    };
    return condition(row.preconditions, resolve, own, this.scope(row));
  }

  valueOf(row: OutputRow): Term {
    if (this.#underWay.has(row)) throw new CannotImport("it is worked out from its own last value");
    if (this.#underWay.size >= LONGEST_CHAIN)
      throw new CannotImport(`more than ${LONGEST_CHAIN} rows are worked out one from the next`);
    let result = this.#terms.get(row);
    if (result === undefined) {
      this.#underWay.add(row);
      try {
        result = this.#workOut(row);
      } catch (error) {
        if (!(error instanceof CannotImport)) throw error;
        result = error;
      }
      this.#underWay.delete(row);
      this.#terms.set(row, result);
    }
    if (result instanceof CannotImport) throw result;
    return result;
  }

  #workOut(row: OutputRow): Term {
    const reason = row.damage ?? this.draft.refused.get(row);
    if (reason !== undefined) throw new CannotImport(reason);
    const isNamed = this.isReferenced(row) || row.display === undefined;
    const { source, modifiers } = row;
    if (
      isNamed &&
      modifiers.length === 0 &&
      source.type === "simconnect" &&
      /[{}]/.test(source.code) &&
      !WRITES.test(source.code)
    )
      return this.#source(source, row, "");
    const term = modified(this.#source(source, row, "code"), modifiers, this.scope(row));
    return isNamed ? renamed(term, this.#name(written(term), row, row.display ? "value" : "")) : term;
  }

  /** `suffix` ends the name of code that needs one. */
  #source(source: Source, row: Row, suffix: string): Term {
    if (source.type === "foreign") throw needs(source.needs);
    if (source.type === "none") return constant(0);
    if (source.type === "variable") return this.variables.term(source.name);
    const text = source.type === "simconnect" ? source.code : source.path;
    if (/^\s*-?\d+(\.\d+)?\s*$/.test(text) && source.type === "simconnect") return constant(Number(text));
    this.sim.check(source);
    if (source.type === "simconnect" && WRITES.test(text)) return this.#running(text, row, suffix);
    const { name, type } = this.sim.value(text);
    const needsName = /[{}']/.test(name) || (name.includes("(") && name.length > LONGEST_NAME);
    return named(needsName ? this.#name(name, row, suffix) : name, type);
  }

  /** MobiFlight runs an output's code in every frame, and some projects use that to do work. A rig says so, with a rule. */
  #running(code: string, row: Row, suffix: string): Term {
    const [, result] = LAST_VALUE.exec(code.slice(-300)) ?? [];
    const isNeeded = this.isReferenced(row) || (row.type === "output" && row.display !== undefined);
    if (result === undefined && isNeeded)
      throw new CannotImport(
        "its code both writes and works out what is shown. End it with the one variable that holds the result",
      );
    const value = this.#source(result ? { type: "simconnect", code: result } : { type: "none" }, row, suffix);
    // biome-ignore lint/suspicious/noThenProperty: the rig's own word
    const keys = { label: row.description || undefined, changes: "blink(50)", then: this.sim.command(code).text };
    this.draft.rules.push({
      keys,
      rows: [row],
      note: "MobiFlight ran this code in every frame. Here it runs 20 times a second.",
    });
    return value;
  }

  #name(text: string, row: Row, suffix: string): string {
    const id = this.draft.ids.take(`${row.description.slice(0, 32)} ${suffix}`, "value");
    this.draft.values.set(id, { text, row });
    return `@${id}`;
  }
}
