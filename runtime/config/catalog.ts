import { basename, dirname, join } from "node:path";
import { didYouMeanKind, fold } from "../api/errors.ts";
import type { Log } from "../api/log.ts";
import { shortPath } from "../api/origin.ts";
import { type Exported, PLUGIN, type PluginsByRole, type Role } from "../api/plugin.ts";
import { PROFILE, type Profile } from "../api/profile.ts";
import { CHECKOUT, moduleFolders, searchRoots } from "./folders.ts";
import { explainFailure, exposeApi, importFolder } from "./modules.ts";

/** What the built-in plugins share. These folders hold no plugin. */
const LIBRARIES = join(CHECKOUT, "plugins/lib");
const NAMES = join(CHECKOUT, "plugins/names");
/** The core's own tool. It loads its follower only for a rig that has `profile = "auto"`. */
const AUTO = join(CHECKOUT, "runtime/auto");

/** The built-in folders that are loaded only when a plugin of their role is looked for, so that a start reads fewer files. */
const ON_DEMAND: Readonly<Record<string, Role>> = { sims: "sim", devices: "device", boards: "board" };
/** Of those, the ones that have a tool too. Every tool is needed at once, for its flags. */
const WITH_TOOL = ["boards/firmata", "sims/desktop"].map((folder) => join(CHECKOUT, "plugins", folder));

type Entry = Exported[typeof PLUGIN];

/** A folder of plugins. */
interface Source {
  readonly folder: string;
  /** Only while it has yet to be loaded. */
  awaits?: Role | undefined;
  entries: readonly Entry[];
}

const entriesOf = (module: object): Entry[] =>
  Object.values(module).flatMap((value) => (PLUGIN in Object(value) ? (value as Exported)[PLUGIN] : []));

/** Loads the profile in a folder. Throws, saying where to look, for a broken one. */
export async function loadProfile(folder: string): Promise<Profile> {
  const module = await importFolder(folder).catch((error: unknown) => {
    throw new Error(explainFailure(error));
  });
  if (PROFILE in Object(module.default)) return module.default as Profile;
  throw new Error("its mod.ts must end with export default defineProfile({ … })");
}

/**
 * Every plugin and profile that can be used. A plugin's `mod.ts` only declares it; the plugin
 * imports its heavy code when a cockpit uses it.
 */
export class Catalog {
  /** Each profile's folder, by its name. */
  readonly profiles = new Map<string, string>();
  /** On a clash of names the later one wins. */
  readonly #sources: Source[] = [];
  /** A large rig asks for the same few kinds thousands of times. */
  readonly #found = new Map<string, unknown>();
  readonly #log: Pick<Log, "warn">;

  private constructor(log: Pick<Log, "warn">) {
    this.#log = log;
  }

  /** Reads the checkout, the user's config folder and the rig's. A broken folder is named and skipped. */
  static async load(rigFolder: string, log: Pick<Log, "warn">): Promise<Catalog> {
    exposeApi();
    const catalog = new Catalog(log);
    for (const root of searchRoots(rigFolder)) {
      const folders = moduleFolders(join(root, "plugins"), 2).filter(
        (folder) => dirname(folder) !== LIBRARIES && folder !== NAMES,
      );
      if (root === CHECKOUT) folders.unshift(AUTO);
      catalog.#sources.push(...(await Promise.all(folders.map((folder) => catalog.#open(folder, root === CHECKOUT)))));
      for (const folder of moduleFolders(join(root, "profiles"), 1)) {
        try {
          if (root !== CHECKOUT) await loadProfile(folder);
          catalog.profiles.set(basename(folder), folder);
        } catch (error) {
          catalog.#skip(folder, (error as Error).message);
        }
      }
    }
    return catalog;
  }

  #skip(folder: string, reason: string): [] {
    this.#log.warn(`skipped ${shortPath(folder)}: ${reason}`);
    return [];
  }

  async #open(folder: string, isBuiltIn: boolean): Promise<Source> {
    const awaits = isBuiltIn && !WITH_TOOL.includes(folder) ? ON_DEMAND[basename(dirname(folder))] : undefined;
    if (awaits) return { folder, awaits, entries: [] };
    try {
      const entries = entriesOf(await importFolder(folder));
      if (entries.length === 0)
        this.#skip(folder, "its mod.ts exports no plugin. Export what defineSim, defineDevice or their like returns");
      return { folder, entries };
    } catch (error) {
      return { folder, entries: this.#skip(folder, explainFailure(error)) };
    }
  }

  #finish(source: Source): void {
    source.awaits = undefined;
    try {
      source.entries = entriesOf(require(join(source.folder, "mod.ts")));
    } catch (error) {
      this.#skip(source.folder, explainFailure(error));
    }
  }

  #loaded<R extends Role>(role: R): PluginsByRole[R][] {
    const entries = this.#sources.flatMap(({ entries }) => entries).filter((entry) => entry.role === role);
    return [...new Map(entries.map(({ plugin }) => [fold(plugin.name), plugin as PluginsByRole[R]])).values()];
  }

  all<R extends Role>(role: R): PluginsByRole[R][] {
    for (const source of this.#sources) if (source.awaits === role) this.#finish(source);
    return this.#loaded(role);
  }

  /** The plugin that answers to a word, by `wordsOf`. It loads as few as it can, beginning with a folder of that name. */
  answering<R extends Role>(
    role: R,
    word: string,
    wordsOf: (plugin: PluginsByRole[R]) => readonly string[],
  ): PluginsByRole[R] | undefined {
    const wanted = fold(word);
    const answers = (plugin: PluginsByRole[R]): boolean => wordsOf(plugin).some((own) => fold(own) === wanted);
    for (const source of this.#sources)
      if (source.awaits === role && fold(basename(source.folder)).startsWith(wanted)) this.#finish(source);
    return this.#loaded(role).findLast(answers) ?? this.all(role).findLast(answers);
  }

  find<R extends Role>(role: R, name: string): PluginsByRole[R] | undefined {
    const key = `${role} ${name}`;
    if (!this.#found.has(key))
      this.#found.set(
        key,
        this.answering(role, name, (plugin) => [plugin.name]),
      );
    return this.#found.get(key) as PluginsByRole[R] | undefined;
  }

  /** Quicker than `find`, since a built-in folder of that name will do. */
  has(role: Role, name: string): boolean {
    const isItsFolder = ({ awaits, folder }: Source): boolean =>
      awaits === role && fold(basename(folder)) === fold(name);
    return this.#sources.some(isItsFolder) || this.find(role, name) !== undefined;
  }

  /** The cure for a name that no plugin of a role has. */
  suggest(role: Role, name: string): string {
    const meant = this.all(role).find(({ nicknames }) => nicknames?.some((word) => fold(word) === fold(name)));
    // Failing that, those whose description has a word of it, as "7segment" has of "seven-segment digits".
    const words = name.toLowerCase().match(/[a-z]{5,}/g) ?? [];
    const described = this.all(role).filter(({ description }) =>
      words.some((word) => String(description).toLowerCase().split(/\W/).includes(word)),
    );
    const usual = didYouMeanKind(meant?.name ?? name, this.names(role));
    if (usual.startsWith("Did") || described.length === 0 || described.length > 3) return usual;
    const quoted = described.map((plugin) => `"${plugin.name}"`).sort();
    return `Did you mean ${quoted.join(" or ")}? ${usual}`;
  }

  names(role: Role): string[] {
    return this.all(role).map((plugin) => plugin.name);
  }
}
