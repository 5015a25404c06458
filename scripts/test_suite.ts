// Installs the Debian packages that a suite needs, and runs it: `bun scripts/test_suite.ts SUITE [FILE…] [bun test flags]`.
import { join } from "node:path";
import { $ } from "bun";

interface Suite {
  readonly packages: readonly string[];
  /** Runs it in a network namespace that has only loopback. */
  readonly isolated?: boolean;
  /** A script of the checkout's that is given the test command to run. */
  readonly runner?: string;
  readonly flags?: readonly string[];
}

const SUITES: Readonly<Record<string, Suite>> = {
  system: {
    packages: [
      ...["gcc-avr", "avr-libc", "arduino-core-avr", "arduino-builder", "g++-mipsel-linux-gnu"],
      ...["gcc", "g++", "libc6-dev", "gcc-mipsel-linux-gnu"],
      ...["qemu-user", "libc6-arm64-cross", "libstdc++6-arm64-cross"],
      ...["qemu-system-x86", "busybox-static", "cpio", "kmod", "git", "iproute2", "libusb-1.0-0", "libudev1"],
      ...["xvfb", "x11-utils", "x11-xkb-utils", "xauth", "chromium", "avrdude"],
      ...["mmdebstrap", "e2fsprogs"],
      ...["gcc-xtensa-lx106", "qemu-system-misc", "libsimavr-dev", "libsimavrparts1", "libelf-dev"],
    ],
    flags: ["--parallel=3", "--no-isolate"],
  },
  windows: {
    packages: [
      ...["mmdebstrap", "debian-archive-keyring", "gcc-mingw-w64-x86-64-win32", "iproute2", "unzip"],
      ...["gcc", "libc6-dev", "gcc-avr", "avr-libc", "arduino-core-avr"],
    ],
    runner: "test/windows/wine/run.ts",
  },
  // FlightGear may look things up on the internet, and its server takes orders from anyone.
  flightgear: { packages: ["flightgear", "xvfb", "libgl1-mesa-dri", "iproute2"], isolated: true },
};

const ROOT = join(import.meta.dir, "..");
const isRoot = process.getuid?.() === 0;

async function install(packages: readonly string[]): Promise<void> {
  if (!Bun.which("apt-get")) throw new Error(`This suite needs Debian 12, for these packages: ${packages.join(" ")}`);
  const missing = packages.filter((name) => !Bun.spawnSync(["dpkg", "-s", name]).stdout.includes("ok installed"));
  if (missing.length === 0) return;
  const apt = [...(isRoot ? [] : ["sudo"]), "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"];
  console.log(`Installing ${missing.join(" ")}`);
  await $`${apt} update`;
  await $`${apt} install -y --no-install-recommends ${missing}`.quiet();
}

const [name = "", ...words] = process.argv.slice(2);
try {
  const suite = SUITES[name];
  if (suite === undefined) throw new Error(`Name a suite: ${Object.keys(SUITES).join(", ")}`);
  await install(suite.packages);
  const named = words.filter((word) => word.endsWith(".system.ts"));
  const flags = words.filter((word) => !named.includes(word));
  const all = [...new Bun.Glob(`test/${name}/*.system.ts`).scanSync(ROOT)].sort();
  const files = (named.length > 0 ? named : all).map((file) => `./${file}`);
  const namespace = [
    "unshare",
    isRoot ? "-n" : "-rn",
    "sh",
    "-c",
    'PATH="$PATH:/usr/sbin" ip link set lo up && exec "$@"',
    "sh",
  ];
  const command = [
    ...(suite.isolated ? namespace : []),
    ...(suite.runner ? [process.execPath, suite.runner] : []),
    process.execPath,
    "test",
    ...files,
    ...(suite.flags ?? []),
    ...flags,
  ];
  process.exitCode = await Bun.spawn(command, { cwd: ROOT, stdio: ["ignore", "inherit", "inherit"] }).exited;
} catch (error) {
  console.error(error instanceof $.ShellError ? `${error.message}\n${error.stderr}` : (error as Error).message);
  process.exitCode = 1;
}
