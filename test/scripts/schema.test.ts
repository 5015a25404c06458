import { expect, test } from "bun:test";
import { join } from "node:path";
import Ajv from "ajv";
import { $ } from "bun";
import schema from "../../cockpit.schema.json";
import { folderWith } from "../support/cleanup.ts";
import { ROOT } from "../support/data.ts";
import { DEVICE_PAGES } from "../support/docs.ts";
import { LOGIC_RIG } from "../support/logic_rig.ts";

const validate = new Ajv({ strict: false }).compile(schema);
const accepts = (toml) => validate(Bun.TOML.parse(toml));

test("the committed schema is what the plugins give", async () => {
  const file = join(folderWith(), "schema.json");
  Bun.spawnSync([process.execPath, join(ROOT, "scripts/build_schema.ts"), file]);
  expect(await Bun.file(file).json(), "run: bun run schema").toEqual(schema);
});

test.each([...DEVICE_PAGES, "docs/rig.md", "docs/hawk.md", "docs/baron58.md"])(
  "it accepts the examples in %s",
  async (page) => {
    const examples = [...(await Bun.file(join(ROOT, page)).text()).matchAll(/^```toml\n(.*?)^```/gms)];
    expect(examples.length).toBeGreaterThan(0);
    expect(examples.map(([, toml]) => toml).filter((toml) => !accepts(toml))).toEqual([]);
  },
);

test("it accepts a rig with every sort of logic", () => expect(accepts(LOGIC_RIG)).toBe(true));

test.each([
  ["pause = 1", "puase = 1"],
  ["pause = 1", "pause = 99999"],
  ['then = "lights', 'than = "lights'],
  ['then = "@page=3"', 'than = "@page=3"'],
  ['then = "@page=3"', 'then = [{ if = "{@powered}", then = [{ wait = 1 }] }]'],
  ["decimals = 2", "decimal = 2"],
])("it refuses that rig with %s made into %s", (right, wrong) =>
  expect(accepts(LOGIC_RIG.replace(right, wrong))).toBe(false),
);

test.each([
  '[devices.a]\nkind = "lamp"\npins = [1, 2]',
  '[devices.a]\nkind = "lmap"',
  "[devices.a]\ninvret = true",
  '[sim]\nuse = "x-plane"\nport = "high"',
])("it refuses %j", (toml) => expect(accepts(toml)).toBe(false));

test("the committed declarations are those of the source, so that a change to the public API shows in its commit", async () => {
  const folder = folderWith();
  await $`${process.execPath} scripts/build_types.ts ${folder}`.cwd(ROOT);
  expect(await $`diff -r types ${folder}`.cwd(ROOT).nothrow().text(), "Run bun run types").toBe("");
});
