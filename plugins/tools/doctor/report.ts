// `cockpit doctor --report`: one file to attach to a bug report, with nothing in it that says whose it is.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { cpus, homedir, hostname, release, totalmem, userInfo } from "node:os";
import { dirname, join } from "node:path";
import { type CommandSession, messageOf } from "cockpit";
import { toText } from "cockpit/rig";

const MOST_RIG_CHARACTERS = 200_000;

/** What must not be in a report. */
export interface Private {
  readonly home: string;
  readonly users: readonly string[];
  readonly machine: string;
}

export function withoutPrivate(text: string, { home, users, machine }: Private): string {
  // A short name, such as "pi", counts only as a whole word.
  const pattern = (name: string): RegExp =>
    new RegExp(name.length < 4 ? `(?<![\\p{L}\\d])${RegExp.escape(name)}(?![\\p{L}\\d])` : RegExp.escape(name), "giu");
  const homes = home.length > 1 ? [home, home.replaceAll("\\", "\\\\"), home.replaceAll("\\", "/")] : [];
  const names = [...homes.map((path) => [path, "~"]), [machine, "<pc>"], ...users.map((user) => [user, "<user>"])];
  return names
    .reduce((rest, [name, mark = ""]) => (name ? rest.replaceAll(pattern(name), mark) : rest), text)
    .replaceAll(/((?:\b[a-z]:[\\/]+Users|\/home|\/Users)[\\/]+)[^\\/"'\n]+/gi, "$1<user>")
    .replaceAll(/(\b(?:token|password|secret)["']?\s*[=:]\s*["']?)[^\s&"']+|\b[\da-f]{32}\b/gi, "$1<hidden>");
}

function whose(): Private {
  const { USER = "", USERNAME = "", SUDO_USER = "" } = process.env;
  const users = [userInfo().username, USER, USERNAME, SUDO_USER].filter((name) => name !== "unknown");
  return { home: homedir(), users, machine: hostname() };
}

export function rigText(path: string): string {
  if (!existsSync(path)) return "There is none.";
  // In the wrong encoding, a name would not be found to take out.
  return toText(readFileSync(path))
    .replaceAll(/^\ufeff|\0/g, "")
    .slice(0, MOST_RIG_CHARACTERS);
}

async function serialPorts({ findPorts }: CommandSession): Promise<string> {
  return (await findPorts())
    .map(({ address, usbId = "no USB id", title = "" }) => `${address} ${usbId} ${title}`)
    .join("\n");
}

/** Ids alone: a product's name may be its owner's, as a headset's is. */
async function usbControls(): Promise<string> {
  const devices = await (await import("node-hid")).devicesAsync();
  const hex = (id = 0): string => id.toString(16).padStart(4, "0");
  const lines = devices.map(
    (one) => `${hex(one.vendorId)}:${hex(one.productId)} usage ${hex(one.usagePage)}:${hex(one.usage)}`,
  );
  return [...new Set(lines)].join("\n");
}

/** Writes the report beside the rig, and gives its path. */
export async function writeReport(session: CommandSession, findings: string, log: readonly string[]): Promise<string> {
  const { version } = JSON.parse(readFileSync(join(import.meta.dir, "../../../package.json"), "utf8"));
  const processor = `${cpus().length} × ${cpus()[0]?.model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GB`;
  const attempt = async (read: () => string | Promise<string>): Promise<string> =>
    (await (async () => read())().catch(messageOf)) || "None.";
  const sections = {
    "Cockpit's report": `Cockpit ${version}, Bun ${Bun.version}, ${process.platform} ${release()} ${process.arch}\n${processor}`,
    "What doctor found": findings,
    "Serial ports": await attempt(() => serialPorts(session)),
    "USB controls": await attempt(usbControls),
    "The links' log": log.join("\n") || "None.",
    "The rig": await attempt(() => rigText(session.rig)),
  };
  const text = Object.entries(sections).map(([title, body]) => `== ${title}\n\n${body.trimEnd()}\n`);
  const time = new Date().toISOString().slice(0, 19).replaceAll(/[T:]/g, "-");
  const path = join(dirname(session.rig), `cockpit-report-${time}.txt`);
  try {
    writeFileSync(path, withoutPrivate(text.join("\n"), whose()));
  } catch (error) {
    throw new Error(`${path} cannot be written (${messageOf(error)}). Run this in a folder of your own`);
  }
  return path;
}
