// Runs Bun with this script's arguments, after getting Bun and the dependencies if they are missing.
// It is JavaScript so that it starts on a machine that has only Node.
import { spawnSync } from "node:child_process";
import { delimiter, dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { findBun, runBun } from "../bin/find_bun.js";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

const bun = findBun();
const options = { cwd: ROOT, env: { ...process.env, PATH: `${dirname(bun)}${delimiter}${process.env.PATH}` } };
const install = spawnSync(bun, ["install", "--frozen-lockfile"], { ...options, encoding: "utf8" });
if (install.status !== 0) {
  console.error(
    `${install.stdout}${install.stderr}\nThe dependencies could not be installed. Check the network, and try again.`,
  );
  process.exit(1);
}
runBun(bun, process.argv.slice(2), options);
