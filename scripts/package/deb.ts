// A package that has Bun and every dependency in it, so that the machine needs no network.
import { chmodSync, copyFileSync, cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { $ } from "bun";
import { description, engines, version } from "../../package.json";
import { notices } from "./notices.ts";

const ROOT = join(import.meta.dir, "../..");
/** Debian's "cockpit" is a web console. */
const NAME = "cockpit-sim";
const HOME = `/usr/lib/${NAME}`;
const UNIT = `/etc/systemd/system/${NAME}.service`;
const BUN_VERSION = engines.bun.replace(">=", "");
/** With these, an editor knows `bun:test` and Bun's globals in a folder that `cockpit new` made. */
const TYPE_PACKAGES = ["bun-types", "@types/node", "undici-types"];

/** npm's name for each processor, and Bun's. */
export const ARCHITECTURES: ReadonlyMap<string, { cpu: string; bun: string }> = new Map([
  ["arm64", { cpu: "arm64", bun: "@oven/bun-linux-aarch64" }],
  ["amd64", { cpu: "x64", bun: "@oven/bun-linux-x64" }],
]);

// These run as root, and so from a folder that has no drop-in plugins in it.
const SCRIPTS = {
  "usr/bin/cockpit": `exec ${HOME}/bun --no-install ${HOME}/runtime/main.ts "$@"`,
  "DEBIAN/postinst": `if [ "$1" = configure ] && [ -e ${UNIT} ] && [ -d /run/systemd/system ]; then systemctl try-restart ${NAME}.service || true; fi`,
  "DEBIAN/prerm": `if [ "$1" = remove ] && [ -e ${UNIT} ]; then cd / && cockpit service remove || true; fi`,
};

const control = (architecture: string, kilobytes: number): string => `Package: ${NAME}
Version: ${version}
Architecture: ${architecture}
Maintainer: The Cockpit project <cockpit@localhost>
Installed-Size: ${kilobytes}
Depends: libc6 (>= 2.31), libstdc++6, libudev1, libusb-1.0-0
Section: electronics
Priority: optional
Description: ${description}
 A headless runtime for switches, lamps, gauges and screens on Arduino boards.
 To start it at boot: sudo cockpit service install
`;

function put(path: string, text: string, mode = 0o644): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  chmodSync(path, mode);
}

/** Takes out the libraries that are for other systems. */
function prune(modules: string, cpu: string): void {
  const foreign = [
    ["node-hid/prebuilds", `-linux-${cpu}`],
    ["@napi-rs", `-linux-${cpu}-gnu`],
  ].flatMap(([folder = "", ending = ""]) =>
    readdirSync(join(modules, folder)).flatMap((name) =>
      name.endsWith(ending) || name === "canvas" ? [] : join(modules, folder, name),
    ),
  );
  for (const path of [...foreign, join(modules, ".bin")]) rmSync(path, { recursive: true, force: true });
}

/** Gives the package's path. */
export async function buildDeb({
  tarball,
  architecture,
  output,
}: Record<"tarball" | "architecture" | "output", string>): Promise<string> {
  const { cpu = "", bun = "" } = ARCHITECTURES.get(architecture) ?? {};
  const work = mkdtempSync(join(tmpdir(), "cockpit-deb-"));
  const [stage, download] = [join(work, "stage"), join(work, "bun")];
  const home = join(stage, HOME);
  const target = ["--os", "linux", "--cpu", cpu, "--ignore-scripts"];
  try {
    mkdirSync(home, { recursive: true });
    await $`tar xzf ${tarball} --strip-components=1 --exclude=package/bin --exclude=package/node_modules -C ${home}`;
    copyFileSync(join(ROOT, "bun.lock"), join(home, "bun.lock"));
    await $`${process.execPath} install --production --frozen-lockfile --backend copyfile ${target}`.cwd(home).quiet();
    prune(join(home, "node_modules"), cpu);
    for (const name of TYPE_PACKAGES)
      cpSync(join(ROOT, "node_modules", name), join(home, "node_modules", name), {
        recursive: true,
        dereference: true,
      });
    put(join(download, "package.json"), "{}");
    await $`${process.execPath} add ${bun}@${BUN_VERSION} ${target}`.cwd(download).quiet();
    copyFileSync(join(download, "node_modules", bun, "bin/bun"), join(home, "bun"));

    for (const [path, line] of Object.entries(SCRIPTS)) put(join(stage, path), `#!/bin/sh\n${line}\n`, 0o755);
    put(join(stage, `usr/share/doc/${NAME}/copyright`), notices(home));
    await $`chmod 755 ${home}/bun && ln -s ${HOME}/docs ${stage}/usr/share/doc/${NAME}/manual`;
    put(join(stage, "DEBIAN/control"), control(architecture, Number.parseInt(await $`du -sk ${stage}`.text(), 10)));
    await $`chmod -R u=rwX,go=rX ${stage}`;
    const path = join(output, `${NAME}_${version}_${architecture}.deb`);
    await $`dpkg-deb --root-owner-group -Zzstd -z5 --build ${stage} ${path}`.quiet();
    return path;
  } finally {
    rmSync(work, { recursive: true });
  }
}
