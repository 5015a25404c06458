import { expect, test } from "bun:test";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith } from "../../support/cleanup.ts";
import { command } from "../../support/cockpit.ts";
import { ROOT } from "../../support/data.ts";

const tsc = (cwd) =>
  Bun.spawnSync([process.execPath, "--bun", join(ROOT, "node_modules/.bin/tsc"), "--listFiles"], { cwd });

test.each([
  ["profile", "colour:", "colur"],
  ["plugin", "activeLow:", "activLow"],
])("a new %s has types outside the checkout", async (what, option, typo) => {
  const cwd = folderWith();
  await command(["new", what, "mine"], {}, { cwd });
  const folder = join(cwd, `${what}s/mine`);
  const { stdout, exitCode } = tsc(folder);
  expect(exitCode, stdout.toString()).toBe(0);
  expect(stdout.toString()).toContain(`${what}.test.ts`);

  const file = join(folder, "mod.ts");
  writeFileSync(file, readFileSync(file, "utf8").replace(option, `${typo}:`));
  expect(tsc(folder).stdout.toString()).toMatch(new RegExp(`mod\\.ts.*error.*'${typo}'`));
});

test("a folder from another computer runs, though its tsconfig.json leads nowhere", async () => {
  const cwd = folderWith();
  await command(["new", "profile", "mine"], {}, { cwd });
  writeFileSync(join(cwd, "profiles/mine/tsconfig.json"), '{ "extends": "/nowhere/tsconfig.drop_in.json" }');
  expect(await command(["check", "--profile", "mine"], {}, { cwd })).toMatchObject({ code: 0, stderr: "" });
});
