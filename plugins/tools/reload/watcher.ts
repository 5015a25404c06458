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

/** Calls back when a file is saved. It watches folders, since most editors save by putting a new file in the old one's place. */
export class Watcher {
  readonly #onSave: (isSource: boolean) => void;
  readonly #watchers = new Map<string, FSWatcher>();
  #rigs: readonly string[] = [];
  #sources: readonly string[] = [];

  constructor(onSave: (isSource: boolean) => void) {
    this.#onSave = onSave;
  }

  /** A folder that is watched already goes on being so, with no gap in which a save could be missed. */
  watch({ rig, folders }: Watched): void {
    this.#rigs = [resolve(rig), ...(existsSync(rig) ? [realpathSync(rig)] : [])];
    this.#sources = foldersBelow(folders);
    // By its inode too: a folder that is made afresh is another folder.
    const wanted = new Map(
      [...this.#rigs.map(dirname), ...this.#sources].map((folder) => [`${statSync(folder).ino} ${folder}`, folder]),
    );
    this.#closeAllBut(wanted);
    for (const [key, folder] of wanted) {
      if (this.#watchers.has(key)) continue;
      this.#watchers.set(
        key,
        watch(folder, (_event, name) => this.#note(folder, name ?? "")).on("error", () => {}),
      );
    }
  }

  #note(folder: string, name: string): void {
    if (this.#rigs.includes(join(folder, name))) this.#onSave(false);
    else if (this.#sources.includes(folder) && SOURCE.test(name)) this.#onSave(true);
  }

  #closeAllBut(wanted: ReadonlyMap<string, string>): void {
    for (const [key, watcher] of this.#watchers) if (!wanted.has(key) && this.#watchers.delete(key)) watcher.close();
  }

  close(): void {
    this.#closeAllBut(new Map());
  }
}
