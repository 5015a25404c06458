import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { didYouMean, isAircraft, OptionError, signal, UsageError } from "cockpit";
import { type Entry, membersOf, readModule } from "./controls.ts";
import { ALIASES, modulesIn, NO_REFERENCE } from "./folder.ts";

const ALWAYS = ["MetadataStart", "MetadataEnd"];
const MOST_FILE_BYTES = 32 * 1024 * 1024;

type Controls = ReadonlyMap<string, Entry>;

/** The user's control reference. Files are read when they are first needed. */
export class Reference {
  readonly folder: string | undefined;
  /** The controls of the aircraft that is in the simulator. */
  readonly loaded = signal<Controls>(new Map());
  readonly #wanted: readonly string[] | undefined;
  readonly #modules = new Map<string, { readonly modified: number; readonly controls: Controls }>();
  #candidates: Map<string, Entry[]> | undefined;
  readonly #unreadable: string[] = [];

  /** `wanted` is the aircraft that the cockpit is for, if it says. */
  constructor(folder: string | undefined, wanted: readonly string[] | undefined) {
    this.folder = folder;
    this.#wanted = wanted;
  }

  #path(name: string): string {
    if (this.folder === undefined) throw new UsageError(NO_REFERENCE);
    return join(this.folder, `${name}.json`);
  }

  #json(name: string): unknown {
    const path = this.#path(name);
    try {
      const stats = statSync(path);
      if (!stats.isFile() || stats.size > MOST_FILE_BYTES) throw new Error("not a file of a fair size");
      const bytes = readFileSync(path);
      return JSON.parse(new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes));
    } catch {
      throw new UsageError(`${path} cannot be read as a control reference. Copy it afresh from the simulator's PC`);
    }
  }

  /** DCS-BIOS writes its files anew as it loads, so one that has changed is read again. */
  #module(name: string): Controls {
    const modified = statSync(this.#path(name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    let module = this.#modules.get(name);
    if (module?.modified !== modified) {
      module = { modified, controls: readModule(name, this.#json(name)) };
      this.#modules.set(name, module);
    }
    return module.controls;
  }

  #aliases(): [string, unknown][] {
    return modulesIn(this.folder ?? "").includes(ALIASES) ? membersOf(this.#json(ALIASES)) : [];
  }

  /** Refuses a cockpit that is for no aircraft that DCS-BIOS knows. */
  checkWanted(): void {
    const wanted = this.#wanted;
    const names = wanted ? this.#aliases().flatMap(([name]) => name || []) : [];
    if (names.length === 0 || names.some((name) => wanted?.some((pattern) => isAircraft(name, pattern)))) return;
    const given = wanted?.[0] ?? "";
    throw new OptionError(
      "aircraft",
      `DCS-BIOS has no aircraft "${given}". ${didYouMean(given.replaceAll("/", "").replace(/ II$/, "_2"), names)}`,
    );
  }

  /** The files that serve the aircraft whose names fit these patterns, the aircraft's own first. */
  #modulesOf(patterns: readonly string[]): string[] {
    const files = modulesIn(join(this.#path(ALIASES), ".."));
    const fits = (name: string): boolean => patterns.some((pattern) => isAircraft(name, pattern));
    const listed = this.#aliases().flatMap(([name, modules]) => (fits(name) ? modules : []));
    // With no alias, a variant's name begins with its module's, as A-10C_2 does.
    const alike = files.filter((file) => fits(file) || patterns.some((name) => isAircraft(name, `${file}*`)));
    const own = listed.length > 0 ? files.filter((file) => listed.includes(file)) : alike.reverse();
    return [...new Set([...own.filter((file) => file !== "CommonData"), "CommonData", ...ALWAYS])].filter((file) =>
      files.includes(file),
    );
  }

  /** Each identifier, as each aircraft that the cockpit may meet has it. */
  get candidates(): ReadonlyMap<string, readonly Entry[]> {
    if (this.#candidates) return this.#candidates;
    const wanted = this.#wanted;
    const files = wanted ? this.#modulesOf(wanted) : modulesIn(join(this.#path(ALIASES), ".."));
    if (wanted && files.every((file) => [...ALWAYS, "CommonData"].includes(file))) {
      throw new UsageError(
        `${this.folder} has no file for ${wanted.join(" or ")}. Copy the whole of DCS-BIOS's doc\\json folder there`,
      );
    }
    const entries = files.flatMap((file) => {
      try {
        return file === ALIASES ? [] : [...this.#module(file).values()];
      } catch (error) {
        // Some other aircraft's file must not stop this cockpit.
        if (wanted) throw error;
        this.#unreadable.push(`${file}.json`);
        return [];
      }
    });
    this.#candidates = Map.groupBy(entries, ({ id }) => id);
    return this.#candidates;
  }

  /** The control in the loaded aircraft; before there is one, in each that has it. Throws for a wrong identifier. */
  find(text: string): readonly [Entry, ...Entry[]] {
    const id = this.candidates.has(text) ? text : text.toUpperCase();
    const [first, ...others] = this.candidates.get(id) ?? [];
    if (first) {
      const here = this.loaded.value.get(id);
      return here ? [here] : [first, ...others];
    }
    const near = didYouMean(id, this.candidates.keys());
    const cure = near.startsWith("Did") ? near : "Search for it with: cockpit list --sim dcs WORDS.";
    const broken =
      this.#unreadable.length > 0
        ? ` These files could not be read, so copy them afresh: ${this.#unreadable.join(", ")}`
        : "";
    throw new Error(
      `the reference has no "${text}"${this.#wanted ? ` for ${this.#wanted.join(" or ")}` : ""}. ${cure}${broken}`,
    );
  }

  /** False for an aircraft that the reference's own list of aircraft leaves out. */
  lists(aircraft: string): boolean {
    const aliases = this.#candidates ? this.#aliases() : [];
    return aliases.length === 0 || aliases.some(([name]) => name === aircraft);
  }

  /** Takes up an aircraft's controls. A cockpit that names none needs no reference. */
  load(aircraft: string): void {
    if (this.#candidates === undefined) return;
    this.loaded.value = new Map();
    const files = this.#modulesOf([aircraft]).reverse();
    this.loaded.value = new Map(files.flatMap((file) => [...this.#module(file)]));
  }
}
