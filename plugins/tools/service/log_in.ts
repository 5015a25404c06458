// `cockpit service` on Windows, where Cockpit starts as the user logs in. A real service could neither type nor be seen.
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { type CommandSession, UsageError } from "cockpit";
import { COCKPIT } from "cockpit/lib/tools";
import { deleteUserValue, readUserValue, writeUserValue } from "cockpit/lib/windows";

const [RUN_KEY, NAME] = ["Software\\Microsoft\\Windows\\CurrentVersion\\Run", "Cockpit"];
/** Windows passes over a longer one in silence. */
const LONGEST_COMMAND = 260;

/** No shell reads it, and no path can have a quote in it. */
const commandFor = (rig: string): string =>
  `"${process.execPath}" --no-install "${join(import.meta.dir, "../../../runtime/main.ts")}" start --no-browser --rig "${resolve(rig)}"`;

async function install({ rig, options, assemble }: CommandSession): Promise<string> {
  if (!existsSync(rig))
    throw new UsageError(`There is no ${rig} to run. Run ${COCKPIT} init first, or name one with --rig`);
  (await assemble()).discard();
  const command = commandFor(rig);
  if (command.length > LONGEST_COMMAND)
    throw new UsageError(
      `Windows starts no command of more than ${LONGEST_COMMAND} characters, and this has ${command.length}. Move Cockpit to a shorter folder, such as C:\\Cockpit`,
    );
  if (options.dryRun) return `At each log-in, Windows would run: ${command}\nNothing was changed.`;
  writeUserValue(RUN_KEY, NAME, command);
  return `Cockpit now starts as you log in, with ${resolve(rig)}. To stop that: ${COCKPIT} service remove`;
}

export async function atLogIn(word: string, session: CommandSession): Promise<string> {
  if (session.options.gadget) throw new UsageError("--gadget is for a Raspberry Pi. Leave it out");
  if (word === "install") return install(session);
  const command = readUserValue(RUN_KEY, NAME);
  const absent = `Cockpit does not start at log-in. To have it do so: ${COCKPIT} service install`;
  if (word === "status" && command === undefined) throw new Error(absent);
  if (command === undefined) return absent;
  if (word === "status") return `At each log-in, Windows runs: ${command}`;
  if (session.options.dryRun) return `Windows would no longer run: ${command}\nNothing was changed.`;
  deleteUserValue(RUN_KEY, NAME);
  return "Cockpit no longer starts at log-in. The rig stays where it is.";
}

/** An upgrade is unzipped to a new folder, so the copy that last ran a rig is the one to start it at log-in. */
export function followUpgrade({ rig, log }: Pick<CommandSession, "rig" | "log">): void {
  const [before, now] = [readUserValue(RUN_KEY, NAME), commandFor(rig)];
  const isSameRig = before?.toLowerCase().endsWith(`--rig "${resolve(rig)}"`.toLowerCase());
  if (!isSameRig || before === now || now.length > LONGEST_COMMAND) return;
  writeUserValue(RUN_KEY, NAME, now);
  log.info("this copy of Cockpit is now the one that starts at log-in");
}
