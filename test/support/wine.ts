// Starts Windows programs, for tests that `bun run test:windows` runs. The tests themselves run in Linux's Bun.
// The checkout is drive W:, and the temporary folder, and so every `folderWith`, is on T:.
// SIGINT reaches a program as Ctrl-C. Any other signal just ends it.
import { realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { folderWith } from "./cleanup.ts";
import { CockpitProcess, MAIN } from "./cockpit.ts";
import { ROOT } from "./data.ts";

const RUN = process.env.COCKPIT_WINE_RUN;
if (RUN === undefined) throw new Error("This needs Wine. Run it with: bun run test:windows");

export const WINE = "/usr/lib/wine/wine64";
export const DRIVES = { W: ROOT, T: realpathSync(tmpdir()), O: "/opt" };
const BUN_EXE = "O:\\bun.exe";
/** The Wine prefix, from outside. A link in its `dosdevices`, such as `com20`, is a port. */
export const PREFIX = join(RUN, "prefix");

const ENVIRONMENT = {
  PATH: "/usr/bin:/bin:/usr/lib/wine",
  HOME: `/runs/${basename(RUN)}/home`,
  WINEPREFIX: `/runs/${basename(RUN)}/prefix`,
  LANG: "C.UTF-8",
  DO_NOT_TRACK: "1",
  WINEDEBUG: "-all",
  WINEDLLOVERRIDES: "mscoree,mshtml=;winemenubuilder.exe,winedbg.exe=d;bcryptprimitives=n,b",
};

/** A path of this machine's, as Windows has it. */
export function windowsPath(path) {
  const [letter, folder] = Object.entries(DRIVES).find(([, folder]) => `${path}/`.startsWith(`${folder}/`));
  return `${letter}:${path.slice(folder.length) || "/"}`.replaceAll("/", "\\");
}

/** The words that run a Linux command beside Wine, in the present folder, with only these variables and Wine's own. */
function besideWine(words, env = {}) {
  const variables = Object.entries({ ...ENVIRONMENT, ...env }).map(([name, value]) => `${name}=${value}`);
  return ["sh", "-c", 'exec unshare -R "$0" -w "$PWD" env -i "$@"', join(RUN, "../.."), ...variables, ...words];
}

/** The words that start a Windows program, for `Bun.spawn` or as a `CockpitProcess`'s `program`. */
export const windows = (words, env) => besideWine([WINE, ...words], env);

/** Runs one of Wine's own commands to its end, such as `inWine(WINE, "reg", "import", file)`. */
export async function inWine(...words) {
  const code = await Bun.spawn(besideWine(words), { cwd: ROOT, stdio: ["ignore", "ignore", "ignore"] }).exited;
  if (code !== 0) throw new Error(`${words.join(" ")} ended with ${code}`);
}

/** A process in Windows, whose `stop` is Ctrl-C. `program` is by default the checkout's Cockpit. */
export class WindowsProcess extends CockpitProcess {
  constructor(args, { cwd = folderWith(), env, program = [BUN_EXE, windowsPath(MAIN)] } = {}) {
    super(args, { cwd, program: windows(program, env) });
  }

  stop(signal = "SIGINT") {
    return super.stop(signal);
  }
}

/** As `fly` and `command` in cockpit.ts. */
export const flyInWindows = (args, files = {}, options = {}) =>
  new WindowsProcess([...args, "--http", "0"], { cwd: folderWith(files), ...options });

export async function commandInWindows(args, files = {}, options = {}) {
  const run = new WindowsProcess(args, { cwd: folderWith(files), ...options });
  return { code: await run.exited, stdout: run.stdout, stderr: run.stderr };
}

/** Runs a script of the checkout's, or any file on T:, in Bun for Windows. */
export const bunInWindows = (path, args = [], options = {}) =>
  new WindowsProcess(args, { ...options, program: [BUN_EXE, windowsPath(path)] });
