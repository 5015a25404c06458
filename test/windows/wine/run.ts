// Runs a command with a fresh Windows at hand, and no network but loopback: `bun test/windows/wine/run.ts COMMAND…`.
// test/support/wine.ts starts programs in it.
import { existsSync, mkdirSync, mkdtempSync, realpathSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { $ } from "bun";
import { ROOT } from "../../support/data.ts";
import { getPackages, installWine } from "./install.ts";

const command = process.argv.slice(2);
const run = (words, env) =>
  Bun.spawn(words, { env: { ...process.env, ...env }, stdio: ["ignore", "inherit", "inherit"] }).exited;
const PATH = "/usr/sbin:/usr/bin:/sbin:/bin";

/** Gets all that needs the network, and runs this script again in namespaces of its own, whose end ends Wine too. */
async function outside() {
  const { root, bun } = await installWine();
  mkdirSync(join(root, "runs"), { recursive: true });
  const folder = mkdtempSync(join(realpathSync(root), "runs/"));
  const unshare = ["unshare", process.getuid() === 0 ? "-nmpf" : "-rnmpf", "--kill-child", "--mount-proc"];
  try {
    const needsPackages = command.some((word) => word.endsWith("package.system.ts"));
    const found = {
      COCKPIT_WINE_RUN: folder,
      COCKPIT_WINE_BUN: realpathSync(bun),
      ...(needsPackages && (await getPackages())),
    };
    return await run([...unshare, process.execPath, import.meta.path, ...command], found);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function mountAll(root, folder) {
  await $`ip link set lo up`.env({ PATH });
  // Only the ptys: with all of /dev, Wine would make COM1 of this machine's own port.
  const devices = ["pts", "null", "zero", "urandom"].map((name) => `/dev/${name}`);
  for (const [from, to = from] of [
    [realpathSync(tmpdir())],
    [ROOT],
    [process.env.COCKPIT_WINE_BUN, "/opt"],
    ...devices.map((path) => [path]),
  ]) {
    if (!existsSync(join(root, to)))
      await $`mkdir -p ${join(root, "dev")} && ${from.startsWith("/dev/") && from !== "/dev/pts" ? ["touch"] : ["mkdir", "-p"]} ${join(root, to)}`;
    await $`mount --bind ${from} ${join(root, to)}`;
  }
  await $`mount -t proc proc ${root}/proc && mount -t tmpfs run ${root}/run`;
  mkdirSync(join(folder, "home"));
}

/** A prefix takes seconds to make, so one is kept, and each run has a copy in links. Wine replaces a file that it changes. */
async function copyPrefix(root, folder, { inWine, WINE }) {
  const [kept, prefix] = [join(root, "prefix"), join(folder, "prefix")];
  if (!existsSync(kept)) {
    await inWine(WINE, "wineboot", "-i");
    // Windows can then be made with no X server.
    await inWine(WINE, "reg", "add", "HKCU\\Software\\Wine\\Drivers", "/v", "Graphics", "/d", "null");
    await inWine("wineserver", "-w");
    renameSync(prefix, kept);
  }
  await $`cp -al ${kept} ${prefix} && cp --remove-destination ${kept}/*.reg ${prefix}`;
  return prefix;
}

async function inside() {
  const wine = await import("../../support/wine.ts");
  const folder = process.env.COCKPIT_WINE_RUN;
  const root = join(folder, "../..");
  await mountAll(root, folder);
  const prefix = await copyPrefix(root, folder, wine);
  const library = join(prefix, "drive_c/windows/system32/bcryptprimitives.dll");
  rmSync(library, { force: true });
  await $`x86_64-w64-mingw32-gcc -O2 -Wall -Wextra -Werror -shared -o ${library} ${import.meta.dir}/volume_paths.c -lntdll -ladvapi32`;
  // Bun's plugins miss the files of a drive that is the whole file system.
  rmSync(join(prefix, "dosdevices/z:"));
  for (const [letter, path] of Object.entries(wine.DRIVES))
    symlinkSync(path, join(prefix, `dosdevices/${letter.toLowerCase()}:`));
  await wine.inWine("wineserver", "-p");
  await wine.inWine(wine.WINE, "wineboot");
  return run(command);
}

process.exit(await (process.env.COCKPIT_WINE_RUN ? inside() : outside()));
