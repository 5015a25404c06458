// What can be imported, now and in the first release. Run by itself, it writes the present snapshot.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { entryPoints } from "../../runtime/config/modules.ts";
import { ROOT } from "./data.ts";

const INTERNAL = /@internal.*\nexport (?:\{([^}]*)\}|(?:async )?\w+ (\w+))/g;

/** A line for each path that has public exports, with those. */
export async function listExports() {
  const lines = [...entryPoints()].map(async ([path, folder]) => {
    const file = join(folder, "mod.ts");
    const marked = [...readFileSync(file, "utf8").matchAll(INTERNAL)];
    const internal = marked.flatMap(([, list, name]) => name ?? list.match(/\w+/g));
    const names = Object.keys(await import(file)).filter((name) => !internal.includes(name));
    return names.length === 0 && internal.length > 0 ? "" : `${path}: ${names.sort().join(" ")}\n`;
  });
  return (await Promise.all(lines)).sort().join("");
}

/** The first release's `exports` or `types`: pairs of a path and its names, `cockpit` itself first. */
export const released = (what) =>
  readFileSync(join(ROOT, `test/fixtures/released_${what}.txt`), "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(": "))
    .map(([path, names]) => [path, names.split(" ")])
    .sort(([a], [b]) => a.length - b.length);

/** A module that imports all of these, and prints how it went. Each name gets its path's number in front, as in `m0_v`. */
export function importingAll(paths, { except, types = false } = {}) {
  const lists = paths.map(([, names]) => names.filter((name) => name !== except));
  const imports = paths.map(([path], index) => {
    const names = lists[index].map((name) => `${name} as m${index}_${name}`);
    return names.length === 0 ? `import "${path}";` : `import ${types ? "type " : ""}{ ${names} } from "${path}";`;
  });
  if (types) return imports.join("\n");
  const all = lists.flatMap((names, index) => names.map((name) => `m${index}_${name}`));
  return `${imports.join("\n")}
    console.log("${paths.length} paths, " + ([${all}] as unknown[]).filter((value) => value === undefined).length + " exports missing");`;
}

if (import.meta.main) await Bun.write(join(ROOT, "test/fixtures/exports.txt"), await listExports());
