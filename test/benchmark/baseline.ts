// An earlier release, to be measured beside this one in the same run.
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../support/data.ts";

export const BASELINE = process.env.COCKPIT_BENCH_BASELINE ?? "c3d7fe4";

/** As `fly` takes its options. The commit is unpacked once, and runs on today's packages. */
export function baseline() {
  // Outside the checkout, where its tests would be taken for ours.
  const folder = join(tmpdir(), `cockpit-baseline-${BASELINE}`);
  if (!existsSync(join(folder, "node_modules"))) {
    const archive = Bun.spawnSync(["git", "archive", BASELINE], { cwd: ROOT });
    if (!archive.success)
      throw new Error(`git does not have ${BASELINE}. Fetch the whole history, or set COCKPIT_BENCH_BASELINE`);
    mkdirSync(folder, { recursive: true });
    Bun.spawnSync(["tar", "-x", "-C", folder], { stdin: archive.stdout });
    symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"));
  }
  return { program: [process.execPath, join(folder, "runtime/main.ts")] };
}
