import { expect, test } from "bun:test";
import { existsSync, mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { $ } from "bun";
import { folderWith } from "../support/cleanup.ts";
import { CockpitProcess } from "../support/cockpit.ts";
import { ROOT } from "../support/data.ts";
import { importingAll, released } from "../support/exports.ts";
import { builtPackage, copyCheckout } from "../support/packages.ts";

async function gitUrl() {
  const folder = join(folderWith(), "cockpit.git");
  mkdirSync(folder);
  await copyCheckout(folder);
  await $`git init -q && git add -A && git -c user.name=test -c user.email=test@localhost commit -qm test`.cwd(folder);
  return `git+file://${folder}`;
}

/** A path with no compiler, no make and no Python on it. */
function pathWith(...tools) {
  const bin = folderWith();
  for (const tool of [...tools, "sh", "env", "git", "dirname", "readlink", "basename", "sed", "uname"])
    symlinkSync(realpathSync(tool === "bun" ? process.execPath : Bun.which(tool)), join(bin, tool));
  return bin;
}

const PROFILE = `import { definePanel, defineProfile } from "cockpit";
import { lamp } from "cockpit/devices/lamps";
import { demo } from "cockpit/sims/demo";
const panel = definePanel({ boards: { main: "uno" }, devices: { green: lamp({ board: "main", pin: 13 }) } });
export default defineProfile({ description: "", panel, bindings: [demo.bind(panel, (sim, { green }) => {
  green.shows(sim.value("gear/nose"));
  // @ts-expect-error
  green.sends;
})] });`;

test.each([
  ["bun", "tarball"],
  ["bun", "git"],
  ["npm", "tarball"],
  ["npm", "git"],
])(
  "installed with %s from a %s, with no compiler, it flies the Hawk, and has every released export and type",
  async (runner, from) => {
    const source = from === "git" ? await gitUrl() : await builtPackage("npm");
    const cwd = folderWith({
      "package.json": "{}",
      "profiles/mine/mod.ts": PROFILE,
      "values.ts": importingAll(released("exports")),
      "types.ts": importingAll(released("types"), { types: true }),
    });
    const PATH = runner === "bun" ? pathWith("bun") : pathWith("node", "npm", "npx");
    const env = {
      ...Object.fromEntries(
        Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_(registry|ca))|NODE$)/.test(name)),
      ),
      PATH,
    };
    const install = Bun.spawn(
      [join(PATH, runner), "install", source, ...(runner === "npm" ? ["--foreground-scripts", "--no-audit"] : [])],
      { cwd, env, stderr: "pipe" },
    );
    const said = `${await install.stderr.text()}${await install.stdout.text()}`;
    expect(await install.exited, said).toBe(0);
    expect(said).not.toMatch(/gyp (ERR|info)|error/i);
    if (from === "tarball") expect(existsSync(join(cwd, "node_modules/cockpit/node_modules/johnny-five"))).toBe(true);

    const cockpit = new CockpitProcess(["--profile", "hawk", "--http", "0"], {
      cwd,
      env,
      program: [join(cwd, "node_modules/.bin/cockpit")],
    });
    await cockpit.reaches(({ devices }) => devices.rpm.measured > 5);
    expect(await (await fetch(await cockpit.url())).text()).toContain("<title>Cockpit");
    expect([await cockpit.stop(), cockpit.count("error")]).toEqual([0, 0]);
    const flags =
      "--noEmit --strict --skipLibCheck --target esnext --module nodenext profiles/mine/mod.ts values.ts types.ts".split(
        " ",
      );
    await Bun.write(join(cwd, "package.json"), '{ "type": "module" }');
    expect(await $`${process.execPath} ${ROOT}/node_modules/.bin/tsc ${flags}`.cwd(cwd).nothrow().text()).toBe("");
    expect(await $`${process.execPath} values.ts`.cwd(cwd).text()).toBe("44 paths, 0 exports missing\n");
  },
);
