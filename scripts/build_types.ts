// Writes the declarations of all that can be imported from `cockpit`: `bun run types [FOLDER]`.
// They are committed, so that an install from git has them with no build.
// What is marked as internal is shared among the built-in plugins alone, and is left out.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { $ } from "bun";
import { entryPoints } from "../runtime/config/modules.ts";

const ROOT = join(import.meta.dir, "..");
const output = process.argv[2] ?? join(ROOT, "types");
const all = mkdtempSync(join(tmpdir(), "cockpit-types-"));
try {
  await $`${process.execPath} --bun tsc --noEmit false --declaration --emitDeclarationOnly --stripInternal --rootDir . --outDir ${all}`.cwd(
    ROOT,
  );
  rmSync(output, { recursive: true, force: true });
  // Only the entry points, and what they lead to.
  const files = new Set([...entryPoints().values()].map((folder) => join(relative(ROOT, folder), "mod.d.ts")));
  for (const file of files) {
    const text = readFileSync(join(all, file), "utf8").replaceAll(
      /(?<=from |import\()"(\.[^"]*?)(?:\.ts)?"/g,
      (_, path: string) => {
        files.add(join(dirname(file), `${path}.d.ts`));
        return `"${path}.js"`;
      },
    );
    await Bun.write(join(output, file), text);
  }
} finally {
  rmSync(all, { recursive: true });
}
