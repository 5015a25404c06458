import { expect, test } from "bun:test";
import { realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { folderWith, onCleanup } from "../support/cleanup.ts";
import { copyCheckout } from "../support/packages.ts";
import { until } from "../support/until.ts";

const toolsets = { npm: ["node", "npm", "npx"], bun: ["bun"] };

for (const [runner, tools] of Object.entries(toolsets)) {
  const find = (tool) => (tool === "bun" ? process.execPath : Bun.which(tool));
  test.skipIf(!find(runner))(
    `on a machine with only ${runner}, the README's first command spools the gauge up, and scripts find Bun`,
    async () => {
      const [clone, bin] = [folderWith(), folderWith()];
      await copyCheckout(clone);
      for (const tool of [...tools, "sh", "env"]) symlinkSync(realpathSync(find(tool)), join(bin, tool));
      const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|NODE$|BUN_)/.test(name)));
      const child = Bun.spawn([join(bin, runner), "start", "--", "--http", "0"], {
        cwd: clone,
        env: { ...env, PATH: bin },
        stderr: "pipe",
        detached: true,
      });
      onCleanup(async () => {
        if (child.exitCode === null) process.kill(-child.pid, "SIGINT");
        await child.exited;
      });
      let log = "";
      void (async () => {
        for await (const chunk of child.stderr) log += Buffer.from(chunk);
      })();
      const url = await until(() => /http:\/\/\S+\/api\/state/.exec(log)?.[0], { seconds: 200, context: () => log });
      await until(async () => (await (await fetch(url)).json()).devices.rpm.measured > 10);
      expect(log).not.toContain("error");

      // The scripts in package.json call Bun by its name.
      const script = [join(bin, tools[0]), "scripts/with_bun.js", "-e", "Bun.spawnSync(['bun', '--version'])"];
      const { exitCode, stderr } = Bun.spawnSync(script, { cwd: clone, env: { ...env, PATH: bin } });
      expect([exitCode, String(stderr)]).toEqual([0, ""]);
    },
  );
}
