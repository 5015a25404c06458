import { existsSync, type FSWatcher, readdirSync, realpathSync, statSync, watch } from "node:fs";
import { dirname, join, resolve } from "node:path";

/** Far more than any profile has. It keeps a profile that is a whole home folder from being walked. */
const MOST_FOLDERS = 200;
/** What a profile can import. Editors' swap and backup files have other endings, or begin with a point. */
const SOURCE = /^[^.#].*\.([cm]?[jt]sx?|json|toml|txt)$/;

export interface Watched {
  readonly rig: string;
  readonly folders: readonly string[];
}

function foldersBelow(roots: readonly string[]): string[] {
  const found = [...new Set(roots)].filter(existsSync);
  for (const folder of found) {
    if (found.length >= MOST_FOLDERS) break;
    for (const entry of readdirSync(folder, { withFileTypes: true }))
      if (entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name)) found.push(join(folder, entry.name));
  }
  return found.slice(0, MOST_FOLDERS);
}

export const sourcesIn = (folders: readonly string[]): string[] =>
  foldersBelow(folders).flatMap((folder) =>
    readdirSync(folder).flatMap((name) => (SOURCE.test(name) ? join(folder, name) : [])),
  );

/**
 * Calls back when a file is saved, until the signal aborts. Gives the function that says which files. It watches folders,
 * since most editors save by putting a new file in the old one's place.
 */
export function createWatcher(onSave: (isSource: boolean) => void, signal: AbortSignal): (watched: Watched) => void {
  const watchers = new Map<string, FSWatcher>();
  let rigs: readonly string[] = [];
  let sources: readonly string[] = [];
  signal.addEventListener("abort", () => {
    for (const watcher of watchers.values()) watcher.close();
  });

  function note(folder: string, name: string): void {
    if (rigs.includes(join(folder, name))) onSave(false);
    else if (sources.includes(folder) && SOURCE.test(name)) onSave(true);
  }

  // A folder that is watched already goes on being so, with no gap in which a save could be missed.
  return ({ rig, folders }) => {
    rigs = [resolve(rig), ...(existsSync(rig) ? [realpathSync(rig)] : [])];
    sources = foldersBelow(folders);
    // By its inode too: a folder that is made afresh is another folder.
    const wanted = new Map([...rigs.map(dirname), ...sources].map((path) => [`${statSync(path).ino} ${path}`, path]));
    for (const [key, watcher] of watchers) if (!wanted.has(key) && watchers.delete(key)) watcher.close();
    for (const [key, folder] of wanted) {
      if (watchers.has(key)) continue;
      const watcher = watch(folder, (_event, name) => note(folder, name ?? "")).on("error", () => {});
      watchers.set(key, watcher);
    }
  };
}
