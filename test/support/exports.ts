// What can be imported, now and in the first release. Run by itself, it writes the present snapshot.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { entryPoints } from "../../runtime/config/modules.ts";
import { ROOT } from "./data.ts";

/** A line for each path, with its exports. */
export async function listExports() {
  const lines = [...entryPoints()].map(
    async ([path, folder]) =>
      `${path}: ${Object.keys(await import(join(folder, "mod.ts")))
        .sort()
        .join(" ")}\n`,
  );
  return (await Promise.all(lines)).sort().join("");
}

/** Pairs of a path and its names, `cockpit` itself first. */
export const releasedExports = (what = "exports") =>
  readFileSync(join(ROOT, `test/fixtures/released_${what}.txt`), "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(": "))
    .map(([path, names]) => [path, names.split(" ")])
    .sort(([a], [b]) => a.length - b.length);

if (import.meta.main) await Bun.write(join(ROOT, "test/fixtures/exports.txt"), await listExports());
