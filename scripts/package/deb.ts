// The package for Debian and Raspberry Pi OS.
import { chmodSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { $ } from "bun";
import { description, version } from "../../package.json";
import { notices } from "./notices.ts";
import { inFolder, type System, stage } from "./stage.ts";

/** Debian's "cockpit" is a web console. */
const NAME = "cockpit-sim";
const HOME = `/usr/lib/${NAME}`;
const UNIT = `/etc/systemd/system/${NAME}.service`;

/** By Debian's name for each processor. */
export const ARCHITECTURES: ReadonlyMap<string, System> = new Map([
  ["arm64", { os: "linux", cpu: "arm64", bun: "@oven/bun-linux-aarch64" }],
  ["amd64", { os: "linux", cpu: "x64", bun: "@oven/bun-linux-x64" }],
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

/** Gives the package's path. */
export function buildDeb({
  tarball,
  architecture,
  output,
}: Record<"tarball" | "architecture" | "output", string>): Promise<string> {
  return inFolder(async (root) => {
    const home = join(root, HOME);
    await stage(tarball, ARCHITECTURES.get(architecture) as System, home);
    for (const [path, line] of Object.entries(SCRIPTS)) put(join(root, path), `#!/bin/sh\n${line}\n`, 0o755);
    put(join(root, `usr/share/doc/${NAME}/copyright`), notices(home, "/usr/share/common-licenses"));
    await $`chmod 755 ${home}/bun && ln -s ${HOME}/docs ${root}/usr/share/doc/${NAME}/manual`;
    put(join(root, "DEBIAN/control"), control(architecture, Number.parseInt(await $`du -sk ${root}`.text(), 10)));
    await $`chmod -R u=rwX,go=rX ${root}`;
    const path = join(output, `${NAME}_${version}_${architecture}.deb`);
    await $`dpkg-deb --root-owner-group -Zzstd -z5 --build ${root} ${path}`.quiet();
    return path;
  });
}
