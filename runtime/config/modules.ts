import { dirname, join, relative, sep } from "node:path";
import { exports as packageExports } from "../../package.json";
import { didYouMean } from "../api/errors.ts";
import { describeError, shortPath } from "../api/origin.ts";
import { CHECKOUT, moduleFolders } from "./folders.ts";
import { withHint } from "./import_hints.ts";

/** The built-in plugins load all together, and a Pi that is booting from a slow card must not lose one. */
const LOAD_SECONDS = { builtIn: 120, dropIn: 10 };

/**
 * Each path that a drop-in folder may import, and the folder behind it. The `exports` of package.json name the core's,
 * and are the table of aliases that keeps the paths of earlier releases working.
 */
export function entryPoints(): Map<string, string> {
  const plugins = join(CHECKOUT, "plugins");
  const found = moduleFolders(plugins, 2).map((folder): [string, string] => [
    `cockpit/${relative(plugins, folder).replaceAll(sep, "/")}`,
    folder,
  ]);
  const listed = Object.entries(packageExports)
    .filter(([path]) => !path.includes("*"))
    .map(([path, target]): [string, string] => [`cockpit${path.slice(1)}`, join(CHECKOUT, dirname(target.default))]);
  return new Map([...found, ...listed]);
}

/** Lets a folder with no `node_modules` import `cockpit` and `cockpit/GROUP/FOLDER`. */
export function exposeApi(): void {
  Bun.plugin({
    name: "cockpit",
    setup(build) {
      for (const [specifier, folder] of entryPoints()) {
        const contents = `export * from ${JSON.stringify(join(folder, "mod.ts"))};`;
        build.module(specifier, () => ({ contents, loader: "js" }));
      }
    },
  });
}

/** An error from a drop-in folder, with its place and, for the usual mistakes, a hint. */
export function explainFailure(error: unknown): string {
  const exports = (folder: string): object => require(join(folder, "mod.ts"));
  return withHint(
    describeError(error),
    (name) => [...entryPoints()].find(([, folder]) => name in exports(folder))?.[0],
  );
}

/** Imports a folder's `mod.ts`, and does not wait for ever for one that never finishes. */
export async function importFolder(folder: string): Promise<Record<string, unknown>> {
  const late = Promise.withResolvers<never>();
  const seconds = ["plugins", "runtime"].some((name) => folder.startsWith(join(CHECKOUT, name)))
    ? LOAD_SECONDS.builtIn
    : LOAD_SECONDS.dropIn;
  const timer = setTimeout(() => late.reject(`its mod.ts did not finish loading in ${seconds} s`), seconds * 1000);
  try {
    return await Promise.race([import(join(folder, "mod.ts")), late.promise]);
  } catch (error) {
    if (!(error instanceof ResolveMessage && error.specifier.startsWith("cockpit"))) throw error;
    const { referrer, specifier } = error;
    throw new Error(
      `${shortPath(referrer)}: there is no "${specifier}" to import. ${didYouMean(specifier, entryPoints().keys())}`,
    );
  } finally {
    clearTimeout(timer);
  }
}
