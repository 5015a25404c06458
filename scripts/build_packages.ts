// Builds the packages: `bun run package [--to FOLDER] [npm] [windows] [arm64] [amd64]`.
import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { $ } from "bun";
import { name, version } from "../package.json";
import { ARCHITECTURES, buildDeb } from "./package/deb.ts";
import { buildZip } from "./package/zip.ts";

const ROOT = join(import.meta.dir, "..");
const ALL = ["npm", "windows", ...ARCHITECTURES.keys()];
const { values, positionals } = parseArgs({ options: { to: { type: "string" } }, allowPositionals: true });
const output = resolve(values.to ?? join(ROOT, "dist"));

try {
  if (positionals.some((word) => !ALL.includes(word))) throw new Error(`Choose from: ${ALL.join(", ")}`);
  const wanted = (positionals.length > 0 ? positionals : ALL).filter((word) => word !== "npm");
  if (wanted.some((word) => ARCHITECTURES.has(word)) && !Bun.which("dpkg-deb"))
    throw new Error("A .deb needs dpkg-deb. Build it on Debian or Ubuntu");
  mkdirSync(output, { recursive: true });
  await $`${process.execPath} pm pack --quiet --destination ${output}`.cwd(ROOT).quiet();
  const tarball = join(output, `${name}-${version}.tgz`);
  console.log(tarball);
  for (const architecture of wanted)
    console.log(await (architecture === "windows" ? buildZip : buildDeb)({ tarball, architecture, output }));
} catch (error) {
  console.error(error instanceof $.ShellError ? `${error.message}\n${error.stderr}` : (error as Error).message);
  process.exitCode = 1;
}
