import { expect, test } from "bun:test";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { folderWith } from "./support/cleanup.ts";
import { command, fly, rig } from "./support/cockpit.ts";
import { ROOT } from "./support/data.ts";
import { blocks, readPage } from "./support/docs.ts";

test("the rig in docs/mobiflight.md checks", async () => {
  for (const text of blocks("docs/mobiflight.md", "toml"))
    expect(await command(["check"], rig(text))).toMatchObject({ code: 0, stderr: "" });
});

test("the switch in docs/windows.md checks", async () => {
  const text = `sim.use = "simconnect"\nboards.main.kind = "mega"\n${blocks("docs/windows.md", "toml")[0]}`;
  expect(await command(["check"], rig(text))).toMatchObject({ code: 0, stderr: "" });
});

test("the steps of a first panel work", async () => {
  const cwd = folderWith();
  await command(["new", "profile", "my-plane"], {}, { cwd });
  const cockpit = fly(["--profile", "my-plane"], {}, { cwd });
  await cockpit.connected();
  const [devices, binding] = blocks("docs/first_panel.md", "ts");
  const edited = cockpit
    .read("profiles/my-plane/mod.ts")
    .replace("devices: {\n", `$&${devices}`)
    .replace(/standard\.bind.*\n/, `$&${binding}`);
  await cockpit.save("profiles/my-plane/mod.ts", edited);
  await cockpit.reaches(({ devices }) => devices.green.measured && devices.gear.value);
  await cockpit.post("gear", false);
  await cockpit.reaches(({ devices }) => !devices.green.measured);
});

test("every link leads to a page and a heading", () => {
  for (const page of ["README.md", ...new Bun.Glob("docs/**/*.md").scanSync(ROOT)]) {
    for (const [, file, anchor] of readPage(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]*))?\)/g)) {
      const target = file ? join(dirname(page), file) : page;
      expect(existsSync(join(ROOT, target)), `${page}: ${file}`).toBe(true);
      const headings = [...readPage(target).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replaceAll(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
      if (anchor) expect(headings, page).toContain(anchor);
    }
  }
});
