import { existsSync, readdirSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";

/** The folder that holds the built-in profiles and plugins. */
export const CHECKOUT = dirname(dirname(import.meta.dir));

/** The folders that may hold `profiles/` and `plugins/`. On a clash of names the later one wins. */
export function searchRoots(rigFolder: string): string[] {
  const { XDG_CONFIG_HOME, APPDATA } = process.env;
  const config = join(XDG_CONFIG_HOME || APPDATA || join(homedir(), ".config"), "cockpit");
  const present = [CHECKOUT, config, rigFolder].filter((root) => existsSync(root));
  return [...new Set(present.map((root) => realpathSync(root)))];
}

/** The folders with a `mod.ts`, down to `depth` levels below a folder. */
export function moduleFolders(parent: string, depth: number): string[] {
  let names: string[];
  try {
    names = readdirSync(parent).sort();
  } catch {
    return [];
  }
  return names.flatMap((name) => {
    const folder = join(parent, name);
    if (name.startsWith(".") || name === "node_modules") return [];
    if (existsSync(join(folder, "mod.ts"))) return [folder];
    return depth > 1 ? moduleFolders(folder, depth - 1) : [];
  });
}
