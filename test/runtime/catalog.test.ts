import { expect, test } from "bun:test";
import { join } from "node:path";
import { PLUGIN } from "../../runtime/api/plugin.ts";
import { Catalog } from "../../runtime/config/catalog.ts";
import { folderWith } from "../support/cleanup.ts";
import { ROOT } from "../support/data.ts";

const load = (files) => Catalog.load(folderWith(files), { warn: (message) => expect.unreachable(message) });

test("each built-in plugin is found by a catalog that has loaded nothing else of its role", async () => {
  const files = [...new Bun.Glob("plugins/{boards,devices,ports,sims,tools}/*/mod.ts").scanSync(ROOT)];
  const modules = await Promise.all(files.map((file) => import(join(ROOT, file))));
  const entries = modules.flatMap(Object.values).flatMap((value) => value?.[PLUGIN] ?? []);
  expect(entries.length).toBeGreaterThan(50);
  for (const { role, plugin } of entries)
    expect((await load()).find(role, plugin.name)?.description, plugin.name).toBe(plugin.description);
});

test("a drop-in wins over a built-in plugin that is loaded after it", async () => {
  const source = `import { defineDevice } from "cockpit";
export default defineDevice({ name: "servo", description: "mine", create() {} });`;
  const catalog = await load({ "plugins/servo/mod.ts": source });
  expect(catalog.all("device").filter(({ name }) => name === "servo")).toMatchObject([{ description: "mine" }]);
});
