import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type CommandSession, messageOf, shellWord, UsageError } from "cockpit";
import { COCKPIT } from "cockpit/lib/tools";

const TEMPLATES = join(import.meta.dir, "templates");
/** Leads an editor to the declarations of this installation. */
const TSCONFIG = { extends: join(import.meta.dir, "tsconfig.drop_in.json") };

/** `cockpit new`. The folder goes beside the rig, where drop-in folders are found. */
export async function create(what: string, name: string, { rig, profiles, plugins }: CommandSession): Promise<string> {
  if (what !== "profile" && what !== "plugin")
    throw new UsageError(`"${what}" cannot be made. Write new profile NAME, or new plugin NAME`);
  if (!/^[a-z\d][\w-]{0,39}$/i.test(name))
    throw new UsageError(`"${name}" cannot be a name. Use up to 40 letters, digits and hyphens, such as my-plane`);
  const folder = join(dirname(rig), `${what}s`, name);
  if (existsSync(folder)) throw new UsageError(`${folder} exists, and is left as it is. Choose another name`);
  const bare = (text: string): string => text.toLowerCase().replaceAll(/[-_]/g, "");
  if ((what === "profile" ? await profiles() : plugins("device")).some((other) => bare(other.name) === bare(name)))
    throw new UsageError(
      `There is a ${what === "profile" ? what : "kind of device"} "${name}" already, which yours would hide. Choose another name`,
    );

  try {
    mkdirSync(folder, { recursive: true });
    for (const file of readdirSync(join(TEMPLATES, what))) {
      const text = readFileSync(join(TEMPLATES, what, file), "utf8");
      writeFileSync(join(folder, file), text.replaceAll("NAME", name), { flag: "wx" });
    }
    writeFileSync(join(folder, "tsconfig.json"), `${JSON.stringify(TSCONFIG, null, 2)}\n`, { flag: "wx" });
  } catch (error) {
    throw new Error(`${folder} cannot be made (${messageOf(error)}). Run this in a folder of your own`);
  }
  const flag = rig === "cockpit.toml" ? "" : ` --rig ${shellWord(rig)}`;
  const use =
    what === "profile"
      ? `Run it:   ${COCKPIT} --profile ${name}${existsSync(rig) ? flag : ""}`
      : `Use it:   kind = "${name}", for a device in the rig, and restart Cockpit if it is running`;
  return `Made ${folder}.\n  Edit it:  ${shellWord(join(folder, "mod.ts"))}\n  ${use}\n  Test it:  ${COCKPIT} test ${shellWord(folder)}`;
}
