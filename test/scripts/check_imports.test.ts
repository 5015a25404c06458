import { expect, test } from "bun:test";
import { join } from "node:path";
import { folderWith } from "../support/cleanup.ts";
import { ROOT } from "../support/data.ts";

const check = (files) => Bun.spawnSync([process.execPath, join(ROOT, "scripts/check_imports.ts"), folderWith(files)]);

test.each([
  ["runtime/a.ts", 'import "../plugins/sims/demo/mod.ts";', 1],
  ["runtime/a.ts", 'const a = await import("cockpit/sims/demo");', 1],
  ["plugins/sims/a/b.ts", 'import type { A } from "../../../runtime/api/sim.ts";', 1],
  ["plugins/sims/a/b.ts", 'export { a } from "../ab/mod.ts";', 1],
  ["profiles/a/b.ts", 'import { a } from "cockpit/sims/demo/aircraft.ts";', 1],
  ["profiles/a/b.ts", 'import five from "johnny-five";', 1],
  ["plugins/sims/a/c/b.ts", 'import "../d.ts"; import "cockpit"; import "cockpit/lib/parts"; import "node:fs";', 0],
])("in %s, %s exits with %p", (file, code, exitCode) => {
  expect(check({ [file]: code }).exitCode).toBe(exitCode);
});

test("a cycle among the board's wiring files is refused, even one of types", () => {
  const wiring = "plugins/boards/firmata/wiring";
  const chain = {
    [`${wiring}/a.ts`]: 'import { b } from "./b.ts"; import { c } from "./c.ts";',
    [`${wiring}/b.ts`]: 'import { c } from "./c.ts";',
  };
  expect(check({ ...chain, [`${wiring}/c.ts`]: "" }).exitCode).toBe(0);
  const { exitCode, stderr } = check({ ...chain, [`${wiring}/c.ts`]: 'import type { A } from "./a.ts";' });
  expect(exitCode).toBe(1);
  expect(String(stderr)).toContain(`${wiring}/a.ts → ${wiring}/b.ts → ${wiring}/c.ts → ${wiring}/a.ts`);
});
