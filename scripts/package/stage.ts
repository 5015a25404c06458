// Cockpit with Bun and every dependency beside it, so that the machine needs no network.
import { copyFileSync, cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { $ } from "bun";
import { engines } from "../../package.json";

const ROOT = join(import.meta.dir, "../..");
const BUN_VERSION = engines.bun.replace(">=", "");
/** With these, an editor knows `bun:test` and Bun's globals in a folder that `cockpit new` made. */
const TYPE_PACKAGES = ["bun-types", "@types/node", "undici-types"];

/** npm's names for a system and a processor, and the package that has Bun for them. */
export interface System {
  readonly os: "linux" | "win32";
  readonly cpu: string;
  readonly bun: string;
}

/** Takes out the libraries that are for other systems, and the compiler, which a library asks for and does not use. */
function prune(modules: string, { os, cpu }: System): void {
  const foreign = [
    ["node-hid/prebuilds", `-${os}-${cpu}`],
    ["@napi-rs", `-${os}-${cpu}-${os === "linux" ? "gnu" : "msvc"}`],
  ].flatMap(([folder = "", ending = ""]) =>
    readdirSync(join(modules, folder)).flatMap((name) =>
      name.endsWith(ending) || name === "canvas" ? [] : join(modules, folder, name),
    ),
  );
  const unused = [".bin", "typescript", "@typescript"].map((name) => join(modules, name));
  for (const path of [...foreign, ...unused]) rmSync(path, { recursive: true, force: true });
}

/** Runs a function with a temporary folder. */
export async function inFolder<T>(run: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "cockpit-package-"));
  try {
    return await run(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Fills `home` from the npm package. */
export async function stage(tarball: string, system: System, home: string): Promise<void> {
  const target = ["--os", system.os, "--cpu", system.cpu, "--ignore-scripts"];
  mkdirSync(home, { recursive: true });
  await $`tar xzf ${tarball} --strip-components=1 --exclude=package/bin --exclude=package/node_modules -C ${home}`;
  copyFileSync(join(ROOT, "bun.lock"), join(home, "bun.lock"));
  await $`${process.execPath} install --production --frozen-lockfile --backend copyfile ${target}`.cwd(home).quiet();
  prune(join(home, "node_modules"), system);
  for (const name of TYPE_PACKAGES)
    cpSync(join(ROOT, "node_modules", name), join(home, "node_modules", name), { recursive: true, dereference: true });
  await inFolder(async (download) => {
    writeFileSync(join(download, "package.json"), "{}");
    await $`${process.execPath} add ${system.bun}@${BUN_VERSION} ${target}`.cwd(download).quiet();
    const program = join(download, "node_modules", system.bun, system.os === "linux" ? "bin/bun" : "bin/bun.exe");
    copyFileSync(program, join(home, basename(program)));
  });
}
