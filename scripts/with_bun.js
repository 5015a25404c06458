// Runs Bun with this script's arguments, after getting Bun and the dependencies if they are missing.
// It is JavaScript so that it starts on a machine that has only Node.
import { spawn, spawnSync } from "node:child_process";
import { delimiter, dirname } from "node:path";
import { fileURLToPath } from "node:url";

const BUN_VERSION = "1.5.0";
const ROOT = fileURLToPath(new URL("..", import.meta.url));

/**
 * The path of the Bun that a command starts, if it starts one that is new enough. npm's package calls the
 * program `bun.exe` on every system, so this takes the link named `bun`, whose folder is of use on the PATH.
 * @param {string} command
 * @returns {string | undefined}
 */
function probe(command) {
  const named = "process.execPath.endsWith('.exe') && Bun.which('bun') || process.execPath";
  const { stdout } = spawnSync(`${command} -p "Bun.version + ' ' + (${named})"`, { shell: true, encoding: "utf8" });
  const [, version, path] = /^(\d\S*) (.+)$/m.exec(stdout ?? "") ?? [];
  return version && version.localeCompare(BUN_VERSION, "en", { numeric: true }) >= 0 ? path : undefined;
}

/** @returns {string} */
function findBun() {
  const installed = probe(process.versions.bun ? `"${process.execPath}"` : "bun");
  const bun = installed ?? probe(`npx -y bun@${BUN_VERSION}`);
  if (bun !== undefined) return bun;
  console.error(`Cockpit needs Bun ${BUN_VERSION} or later. Run bun upgrade, or npm install -g bun@${BUN_VERSION}`);
  process.exit(1);
}

const bun = findBun();
const options = { cwd: ROOT, env: { ...process.env, PATH: `${dirname(bun)}${delimiter}${process.env.PATH}` } };
const install = spawnSync(bun, ["install", "--frozen-lockfile"], { ...options, encoding: "utf8" });
if (install.status !== 0) {
  console.error(
    `${install.stdout}${install.stderr}\nThe dependencies could not be installed. Check the network, and try again.`,
  );
  process.exit(1);
}

const child = spawn(bun, process.argv.slice(2), { ...options, stdio: "inherit" });
for (const name of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"])) process.on(name, () => child.kill(name));
child.on("exit", (code) => process.exit(code ?? 1));
