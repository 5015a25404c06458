import { readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { FoundPort } from "cockpit";

/** The devices that match, by their real paths. The last part of a pattern may have wildcards. */
function expand(pattern: string): [real: string, port: FoundPort][] {
  const folder = dirname(pattern);
  const glob = new Bun.Glob(basename(pattern));
  const attempt = <T>(run: () => T[]): T[] => {
    try {
      return run();
    } catch {
      // A device can go at any moment, and /dev/serial goes with the last one.
      return [];
    }
  };
  const names = attempt(() => readdirSync(folder)).filter((name) => glob.match(name));
  return names.sort().flatMap((name) =>
    attempt((): [string, FoundPort][] => {
      const address = join(folder, name);
      const stats = statSync(address);
      return stats.isCharacterDevice()
        ? [[realpathSync(address), { address, plugging: `${stats.ino}:${stats.ctimeMs}` }]]
        : [];
    }),
  );
}

/** The ports that match a search pattern and no excluded one, each once. */
export function searchPorts(search: readonly string[], excluded: readonly string[]): FoundPort[] {
  const found = new Map(search.flatMap(expand));
  for (const [real] of excluded.flatMap(expand)) found.delete(real);
  return [...found.values()];
}
