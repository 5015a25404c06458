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
  readonly #plugins = new Map<string, Exported[typeof PLUGIN]>();

  /** Reads the checkout, the user's config folder and the rig's. A broken folder is named and skipped. */
  static async load(rigFolder: string, log: Pick<Log, "warn">): Promise<Catalog> {
    exposeApi();
    const catalog = new Catalog();
    for (const root of searchRoots(rigFolder)) {
      const skip = (folder: string, reason: string): void => log.warn(`skipped ${shortPath(folder)}: ${reason}`);
      const folders = moduleFolders(join(root, "plugins"), 2).filter(
        (folder) => dirname(folder) !== LIBRARIES && folder !== NAMES,
      );
      if (root === CHECKOUT) folders.unshift(AUTO);
      const modules = await Promise.all(
        folders.map((folder) => importFolder(folder).catch((error: unknown) => skip(folder, explainFailure(error)))),
      );
      modules.forEach((module, index) => {
        if (!module || catalog.#add(module)) return;
        skip(
          folders[index] ?? root,
          "its mod.ts exports no plugin. Export what defineSim, defineDevice or their like returns",
        );
      });
      for (const folder of moduleFolders(join(root, "profiles"), 1)) {
        try {
          if (root !== CHECKOUT) await loadProfile(folder);
          catalog.profiles.set(basename(folder), folder);
        } catch (error) {
          skip(folder, (error as Error).message);
        }
      }
    }
    return catalog;
  }

  #add(module: Record<string, unknown>): boolean {
    const found = Object.values(module).filter((value): value is Exported => PLUGIN in Object(value));
    for (const { [PLUGIN]: entry } of found) this.#plugins.set(`${entry.role} ${fold(entry.plugin.name)}`, entry);
    return found.length > 0;
  }

  all<R extends Role>(role: R): PluginsByRole[R][] {
    const entries = [...this.#plugins.values()].filter((entry) => entry.role === role);
    return entries.map((entry) => entry.plugin as PluginsByRole[R]);
  }

  find<R extends Role>(role: R, name: string): PluginsByRole[R] | undefined {
    return this.#plugins.get(`${role} ${fold(name)}`)?.plugin as PluginsByRole[R] | undefined;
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
