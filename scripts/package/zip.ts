// The package for Windows: a zip that needs nothing installed.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { name, version } from "../../package.json";
import { notices } from "./notices.ts";
import { inFolder, stage } from "./stage.ts";

const TOP_FILES = join(import.meta.dir, "windows");

/** cmd misreads a file whose lines end as on Linux. */
const forWindows = (text: string): string => text.replaceAll(/\r?\n/g, "\r\n");

/** Gives the zip's path. It has no folder at its top, since Extract All makes one. */
export function buildZip({ tarball, output }: Record<"tarball" | "output", string>): Promise<string> {
  return inFolder(async (folder) => {
    const app = join(folder, "app");
    await stage(tarball, { os: "win32", cpu: "x64", bun: "@oven/bun-windows-x64" }, app);
    for (const file of readdirSync(TOP_FILES))
      writeFileSync(join(folder, file), forWindows(readFileSync(join(TOP_FILES, file), "utf8")));
    writeFileSync(
      join(folder, "Licences.txt"),
      forWindows(notices(app, "https://www.gnu.org/licenses and https://www.apache.org/licenses")),
    );
    const files = [...new Bun.Glob("**").scanSync({ cwd: folder, dot: true })].sort();
    const entries = files.map((file) => [file.replaceAll("\\", "/"), readFileSync(join(folder, file))]);
    const path = join(output, `${name}-${version}-windows-x64.zip`);
    writeFileSync(path, zipSync(Object.fromEntries(entries)));
    return path;
  });
}
