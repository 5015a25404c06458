// Makes Bun read a profile's files afresh.
import { readFileSync } from "node:fs";
import { dirname } from "node:path";

const SETTLING_MS = 1000;

/** Drops stale files from the module cache. It does not list a file that threw as it loaded, so `unlisted` names those. */
export function forgetModules(isStale: (path: string) => boolean, unlisted: readonly string[]): void {
  for (const path of [...Object.keys(require.cache), ...unlisted]) if (isStale(path)) delete require.cache[path];
}

function localImportsOf(path: string): string[] {
  try {
    return new Bun.Transpiler({ loader: "ts" })
      .scanImports(readFileSync(path))
      .filter(({ kind, path }) => kind === "import-statement" && path.startsWith("."))
      .map((found) => Bun.resolveSync(found.path, dirname(path)));
  } catch {
    return [];
  }
}

/**
 * A load that fails leaves some files read and not run, and Bun will not forget those. So each file that
 * these import is imported by itself, after which it has run or has failed.
 */
export async function settleModules(roots: readonly string[]): Promise<void> {
  const paths = new Set(roots);
  for (const path of paths) for (const imported of localImportsOf(path)) paths.add(imported);
  const importAll = async (): Promise<void> => {
    for (const path of paths) await import(path).catch(() => {});
  };
  await Promise.race([importAll(), Bun.sleep(SETTLING_MS)]);
}
