// The Windows package, unzipped as a user would have it.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { $ } from "bun";
import { folderWith, onCleanup } from "./cleanup.ts";
import { inWine, WINE, WindowsProcess, windowsPath } from "./wine.ts";

const parent = mkdtempSync(join(tmpdir(), "cockpit-test-"));
process.on("exit", () => rmSync(parent, { recursive: true, force: true }));
export const UNZIPPED = join(parent, "Mes télé chargements", "cockpit");
await $`mkdir -p ${UNZIPPED} && unzip -q ${process.env.COCKPIT_WINE_ZIP} -d ${UNZIPPED}`;

/**
 * A drop-in tool that does what Windows does as a console's window is closed, once a file `close` is beside the rig: it calls
 * CtrlRoutine on a new thread, with CTRL_CLOSE_EVENT.
 */
const WINDOW_CLOSER = {
  "plugins/closer/mod.ts": `import { dlopen } from "bun:ffi";
    import { existsSync, rmSync } from "node:fs";
    import { defineTool } from "cockpit";
    const { symbols: kernel } = dlopen("kernel32.dll", {
      GetModuleHandleA: { args: ["ptr"], returns: "i64" },
      GetProcAddress: { args: ["i64", "ptr"], returns: "i64" },
      CreateThread: { args: ["i64", "i64", "i64", "i64", "u32", "i64"], returns: "i64" },
    });
    const file = import.meta.dir + "/../../close";
    export default defineTool({ name: "closer", description: "", followsReloads: true, start({ signal }) {
      const timer = setInterval(() => {
        if (!existsSync(file)) return;
        rmSync(file);
        const routine = kernel.GetProcAddress(kernel.GetModuleHandleA(Buffer.from("kernelbase.dll\\0")), Buffer.from("CtrlRoutine\\0"));
        kernel.CreateThread(0, 0, routine, 2, 0, 0);
      }, 20);
      signal.addEventListener("abort", () => clearInterval(timer));
    } });`,
};

export function closeWindow(cockpit) {
  writeFileSync(join(cockpit.cwd, "close"), "");
  return cockpit.exited;
}

/** A user of the package, with a folder of their own for the rig. */
export function packageUser(files = {}) {
  const home = folderWith(
    Object.fromEntries(
      Object.entries({ ...WINDOW_CLOSER, ...files }).map(([name, text]) => [`Zoë Pilot/${name}`, text]),
    ),
  );
  const folder = join(home, "Zoë Pilot");
  const env = { COCKPIT_FOLDER: windowsPath(folder) };
  /** As Explorer runs a script, in that script's folder. */
  function script(name, args = [], from = UNZIPPED) {
    const run = new WindowsProcess(args, { cwd: from, env, program: ["cmd", "/c", windowsPath(join(from, name))] });
    run.cwd = folder;
    // Ending cmd would leave Cockpit running.
    onCleanup(() => run.process.exitCode === null && closeWindow(run));
    return run;
  }
  async function cockpit(...args) {
    const run = script("cockpit.cmd", args);
    return { code: await run.exited, stdout: run.stdout, stderr: run.stderr };
  }
  return { folder, env, script, cockpit, doubleClick: (from) => script("Start Cockpit.cmd", [], from) };
}

/** Makes the user's browser a program that notes each address. Gives the function that reads them. */
export async function noteBrowsing() {
  const folder = folderWith({
    "browser.ts": 'require("node:fs").appendFileSync(import.meta.dir + "/seen", process.argv[2] + "\\n");',
    seen: "",
  });
  const command = `O:\\bun.exe ${windowsPath(join(folder, "browser.ts"))} "%1"`;
  await inWine(WINE, "reg", "add", "HKCR\\http\\shell\\open\\command", "/ve", "/d", command, "/f");
  await inWine(WINE, "reg", "delete", "HKCR\\http\\shell\\open\\ddeexec", "/f").catch(() => {});
  return async () => (await Bun.file(join(folder, "seen")).text()).split("\n").slice(0, -1);
}
