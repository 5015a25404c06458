// Wine needs namespaces of its own, so its figures come from another process. `bun run test:windows` installs what it needs.
import { join } from "node:path";

export async function* windowsRows() {
  const [runner, script] = ["../windows/wine/run.ts", "in_wine.ts"].map((path) => join(import.meta.dir, path));
  const child = Bun.spawn([process.execPath, runner, process.execPath, script]);
  const lines = (await child.stdout.text()).split("\n");
  if ((await child.exited) !== 0) throw new Error("the benchmark under Wine failed");
  yield* lines.filter((line) => line.startsWith("[")).map((line) => JSON.parse(line));
}
