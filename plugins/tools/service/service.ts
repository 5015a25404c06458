import { existsSync, realpathSync, renameSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { type CommandSession, didYouMean, type Log, shellWord, UsageError } from "cockpit";
import { COCKPIT } from "cockpit/lib/tools";
import { HOME, NAME, PATHS, RIG } from "./files.ts";
import { installing, removing, type Step } from "./steps.ts";

const WORDS = ["install", "status", "remove"];
const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin:/sbin`, SYSTEMD_PAGER: "" };

/** Never through a shell, so a path stays one word. */
function run(command: readonly string[]): { ok: boolean; said: string } {
  if (!Bun.which(command[0] ?? "", env)) return { ok: false, said: `there is no ${command[0]} here` };
  const { success, stdout, stderr } = Bun.spawnSync([...command], { env });
  return { ok: success, said: `${stdout}${stderr}`.trim() };
}

function describe(step: Step): string {
  if ("run" in step) return `$ ${step.run.map(shellWord).join(" ")}`;
  return `Write ${step.path}:\n${step.text.trimEnd().replaceAll(/^(?=.)/gm, "    ")}\n`;
}

function carryOut(steps: readonly Step[], log: Log): void {
  if (process.getuid?.() !== 0)
    throw new Error(
      `Only root may do this. Put sudo before the command${COCKPIT === "cockpit" ? "" : ', as sudo "$(which bun)" run cockpit'}, or add --dry-run to see what it does`,
    );
  if (!Bun.which("systemctl", env))
    throw new Error("This system has no systemd. --dry-run shows what to set up in its own way");
  for (const step of steps) {
    if ("path" in step) {
      writeFileSync(`${step.path}.new`, step.text, { flush: true });
      renameSync(`${step.path}.new`, step.path);
      continue;
    }
    const { ok, said } = run(step.run);
    if (!ok && step.warning) log.warn(step.warning);
    else if (!ok) throw new Error(`${describe(step).slice(2)} failed: ${said}. Mend that, and run this again`);
  }
}

async function install(session: CommandSession): Promise<[Step[], string]> {
  const { rig, options } = session;
  const kept = existsSync(RIG);
  if (!kept && !existsSync(rig))
    throw new UsageError(
      `There is no ${rig} for the service to run. Run ${COCKPIT} init first, or name one with --rig`,
    );
  if (!kept) (await session.assemble()).discard();
  const { SUDO_USER } = process.env;
  const steps = installing({
    program: { bun: realpathSync(process.execPath), folder: realpathSync(join(import.meta.dir, "../../..")) },
    gadget: options.gadget === true,
    rig: kept ? undefined : rig,
    owner: SUDO_USER && SUDO_USER !== "root" ? SUDO_USER : undefined,
    userExists: run(["id", NAME]).ok,
  });
  const other = existsSync(rig) && resolve(rig) !== RIG;
  const origin = other ? (kept ? `, which was there and is kept; ${rig} is not used` : `, a copy of ${rig}`) : "";
  return [
    steps,
    `Cockpit now starts at boot. Its rig is ${RIG}${origin}.\nEdit it there, after logging in again. Profiles go in ${HOME}/profiles.`,
  ];
}

function status(): string {
  if (!existsSync(PATHS.unit)) throw new Error("The service is not installed. Run sudo cockpit service install");
  const { ok, said } = run(["systemctl", "status", "--full", "--lines=20", `${NAME}.service`]);
  if (!ok)
    throw new Error(
      `${said}\n\nIt is not running. Mend what the last lines say, and then: sudo systemctl restart ${NAME}`,
    );
  return said;
}

/** `cockpit service`. */
export async function service(word: string, session: CommandSession): Promise<string> {
  if (!WORDS.includes(word))
    throw new UsageError(`"${word}" is not something that service does. ${didYouMean(word, WORDS)}`);
  const [flag] = (["profile", "sim", "board"] as const).filter((name) => session.flags[name] !== undefined);
  if (flag && word === "install")
    throw new UsageError(
      `The service reads only its rig, so --${flag} would be lost. Run ${COCKPIT} init with these flags first`,
    );
  if (process.platform === "win32") return (await import("./log_in.ts")).atLogIn(word, session);
  if (word === "status") return status();
  const [steps, done] =
    word === "install"
      ? await install(session)
      : [removing(), `The service is removed. The rig and the profiles stay in ${HOME}.`];
  if (session.options.dryRun) return `${steps.map(describe).join("\n")}\n\nThat is what would be done. Nothing was.`;
  carryOut(steps, session.log);
  return done;
}
