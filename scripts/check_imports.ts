// Holds the import directions of docs/developer/architecture.md: `bun scripts/check_imports.ts [ROOT]`.
import { dirname, join, posix } from "node:path";
import { exports as packageExports } from "../package.json";

const root = process.argv[2] ?? join(import.meta.dir, "..");
/** Type-only imports count too, and Bun's own scanner drops them. */
const IMPORT = /(?:\bfrom|\bimport\(?|\brequire\()\s*"([^"\s]+)"/g;

/** The folder that a file's relative imports must stay in. */
function homeOf(file: string): string {
  const steps = file.split("/");
  if (file.startsWith("plugins/names/")) return "plugins/names";
  return steps.slice(0, { runtime: 1, profiles: 2, plugins: 3 }[steps[0] ?? ""]).join("/");
}

function complaint(file: string, specifier: string): string | undefined {
  const home = homeOf(file);
  if (specifier.startsWith(".") || specifier.startsWith("/")) {
    const target = posix.join(dirname(file), specifier);
    const allowed = target.startsWith(`${home}/`) || (home === "runtime" && target === "package.json");
    return allowed && !specifier.startsWith("/")
      ? undefined
      : `leaves ${home}. Import "cockpit", or a plugin as "cockpit/GROUP/FOLDER"`;
  }
  const ours = /^cockpit(\/|$)/.test(specifier);
  if (home === "runtime") return ours ? "is not for the core, which imports no plugin" : undefined;
  if (
    ours &&
    specifier !== "cockpit/rig" &&
    specifier.replace("cockpit", ".") in packageExports &&
    specifier !== "cockpit"
  )
    return "is the path of an earlier release. Import its target in package.json";
  if (ours)
    return /^cockpit(\/rig|\/names|\/\w+\/\w+)?$/.test(specifier) ? undefined : "reaches past a plugin's mod.ts";
  if (specifier === "valibot" || specifier.startsWith("@preact/signals"))
    return 'comes from "cockpit", so that there is one copy';
  return home.startsWith("profiles/") && specifier !== "bun:test"
    ? "is not there for a drop-in profile, which has no node_modules"
    : undefined;
}

/** No import cycle may pass through these files, not even one of types. */
const ACYCLIC = /^plugins\/(boards\/firmata|lib\/pins)\//;
const imports = new Map<string, string[]>();

/** The imports that lead from the last file of a path back to its first, if any do. */
function cycleFrom(path: readonly string[], seen = new Set<string>()): string[] | undefined {
  for (const next of imports.get(path.at(-1) ?? "") ?? []) {
    if (next === path[0]) return [...path, next];
    const cycle = seen.has(next) ? undefined : cycleFrom([...path, next], seen.add(next));
    if (cycle) return cycle;
  }
  return undefined;
}

for (const file of [...new Bun.Glob("{runtime,plugins,profiles}/**/*.{ts,tsx}").scanSync(root)].sort()) {
  const lines = (await Bun.file(join(root, file)).text()).split("\n");
  for (const [index, line] of lines.entries()) {
    for (const [, specifier = ""] of line.matchAll(IMPORT)) {
      if (ACYCLIC.test(file) && specifier.startsWith("."))
        imports.set(file, [...(imports.get(file) ?? []), posix.join(dirname(file), specifier)]);
      const reason = complaint(file, specifier);
      if (reason === undefined) continue;
      console.error(`${file}:${index + 1}: "${specifier}" ${reason}`);
      process.exitCode = 1;
    }
  }
}

for (const file of imports.keys()) {
  const cycle = cycleFrom([file]);
  if (cycle === undefined) continue;
  console.error(`import cycle: ${cycle.join(" → ")}. Move what they share to a file of its own`);
  process.exitCode = 1;
  imports.delete(file);
}
