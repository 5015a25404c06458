import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { LinkState, Scalar } from "cockpit";
import type { TestCockpit, TestOptions } from "./mod.ts";

const MAIN = join(import.meta.dir, "../../../runtime/main.ts");
const [PATIENCE_MS, LOOK_MS] = [20_000, 20];

interface State {
  readonly sim: LinkState;
  readonly boards: Record<string, LinkState>;
  readonly devices: Record<string, { value: Scalar | null; measured?: Scalar | null } | undefined>;
}

/** A folder of its own, so that the user's rig, with its real ports, takes no part. */
function prepare({ rig, plugins = [] }: TestOptions): string {
  const folder = mkdtempSync(join(tmpdir(), "cockpit-"));
  if (rig !== undefined) writeFileSync(join(folder, "cockpit.toml"), rig);
  mkdirSync(join(folder, "plugins"));
  for (const [index, plugin] of plugins.entries())
    symlinkSync(resolve(plugin), join(folder, "plugins", String(index)), "junction");
  return folder;
}

export async function start(options: TestOptions): Promise<TestCockpit> {
  const { profile, recording } = options;
  const cwd = prepare(options);
  const args = [
    ...(recording === undefined ? [] : ["replay", resolve(recording), "--hold"]),
    ...(profile === undefined ? [] : ["--profile", /[/\\]/.test(profile) ? resolve(profile) : profile]),
  ];
  const child = Bun.spawn([process.execPath, MAIN, ...args, "--http", "0"], {
    cwd,
    stdio: ["ignore", "ignore", "pipe"],
  });
  let [log, ended] = ["", false];
  const reading = (async () => {
    for await (const chunk of child.stderr) log += Buffer.from(chunk).toString();
    ended = true;
  })();

  async function stop(): Promise<void> {
    child.kill();
    await reading;
    rmSync(cwd, { recursive: true, force: true });
  }
  async function until<T>(look: () => T | Promise<T>, complaint: () => string): Promise<NonNullable<T>> {
    for (const end = performance.now() + PATIENCE_MS; !ended && performance.now() < end; await Bun.sleep(LOOK_MS)) {
      const found = await look();
      if (found) return found;
    }
    throw new Error(`${complaint()}. Cockpit's log:\n${log}`);
  }

  try {
    const api = await until(
      () => /http:\/\/\S+\/api/.exec(log)?.[0],
      () => "The cockpit did not start",
    );
    const state = async (): Promise<State> => (await fetch(`${api}/state`)).json() as Promise<State>;
    const allUp = ({ sim, boards }: State): boolean =>
      [sim, ...Object.values(boards)].every(({ connected }) => connected);
    await until(
      () => state().then(allUp),
      () => "The simulator or a board did not connect",
    );
    return {
      [Symbol.asyncDispose]: stop,
      async operate(id, value) {
        const response = await fetch(`${api}/devices/${encodeURIComponent(id)}`, {
          method: "POST",
          body: JSON.stringify({ value }),
        });
        if (!response.ok) throw new Error(((await response.json()) as { error: string }).error);
      },
      async shows(id, wanted) {
        let shown: Scalar | null = null;
        async function look(): Promise<boolean> {
          const { devices } = await state();
          const device = devices[id];
          if (device === undefined)
            throw new Error(`There is no device "${id}". There are: ${Object.keys(devices).join(", ")}`);
          shown = device.measured === undefined ? device.value : device.measured;
          return typeof wanted === "function" ? wanted(shown) : shown === wanted;
        }
        await until(look, () => `"${id}" shows ${JSON.stringify(shown)}, and not ${wanted}`);
      },
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
