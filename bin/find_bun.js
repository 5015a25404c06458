// Finds and runs Bun. It is JavaScript so that it starts on a machine that has only Node.
import { spawn, spawnSync } from "node:child_process";

const BUN_VERSION = "1.5.0";

/**
 * The path of the Bun that a command starts, if it starts one that is new enough. npm's package calls the
 * program `bun.exe` on every system, so elsewhere than on Windows this takes the link named `bun`, whose folder is of use on the PATH.
 * @param {string} command
 * @returns {string | undefined}
 */
function probe(command) {
  const linked = process.platform === "win32" ? "" : "process.execPath.endsWith('.exe') && Bun.which('bun') || ";
  const script = `Bun.version + ' ' + (${linked}process.execPath)`;
  const { stdout } = spawnSync(`${command} -p "${script}"`, { shell: true, encoding: "utf8" });
  const [, version, path] = /^(\d\S*) (.+)$/m.exec(stdout ?? "") ?? [];
  return version && version.localeCompare(BUN_VERSION, "en", { numeric: true }) >= 0 ? path : undefined;
}

/**
 * With no Bun on the path, npm fetches one.
 * @returns {string}
 */
export function findBun() {
  const installed = probe(process.versions.bun ? `"${process.execPath}"` : "bun");
  const bun = installed ?? probe(`npx -y bun@${BUN_VERSION}`);
  if (bun !== undefined) return bun;
  console.error(`Cockpit needs Bun ${BUN_VERSION} or later. Run bun upgrade, or npm install -g bun@${BUN_VERSION}`);
  process.exit(1);
}

/**
 * Runs Bun, and ends as it does.
 * @param {string} bun
 * @param {string[]} args
 * @param {import("node:child_process").SpawnOptions} options
 */
export function runBun(bun, args, options = {}) {
  const child = spawn(bun, args, { ...options, stdio: "inherit" });
  // Windows tells every program in the console by itself, and `kill` would end Bun before it had made anything safe.
  for (const name of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"]))
    process.on(name, () => process.platform === "win32" || child.kill(name));
  child.on("exit", (code) => process.exit(code ?? 1));
}
