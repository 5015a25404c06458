import { join } from "node:path";
import { type CommandSession, didYouMean, messageOf, UsageError } from "cockpit";
import { asHtml } from "./as_html.ts";
import { asSvg } from "./as_svg.ts";
import { asText } from "./as_text.ts";
import { sheetOf } from "./sheet.ts";

/** `cockpit wiring`. */
export async function wiring(only: string | undefined, { assemble, options, log }: CommandSession): Promise<string> {
  const cockpit = await assemble();
  if (cockpit.choices && !cockpit.profile)
    throw new UsageError(`Say which with --profile: ${cockpit.choices.profiles.join(", ")}`);
  const boards = [...cockpit.boards].filter(([name]) => only === undefined || name === only);
  if (only !== undefined && boards.length === 0)
    throw new UsageError(`There is no board "${only}" with a device on it. ${didYouMean(only, cockpit.boards.keys())}`);
  const sheets = boards.map(([name, board]) => ({ name, ...sheetOf(cockpit, name, board) }));

  async function write(flag: string, file: string, content: string): Promise<void> {
    const path = join(String(options[flag]), file);
    await Bun.write(path, content).catch((error: unknown) => {
      throw new Error(`${path} cannot be written (${messageOf(error)}). Name another folder after --${flag}`);
    });
    log.info(`wrote ${path}`);
  }
  const fileName = (name: string): string => `wiring-${name.replaceAll(/[^\p{L}\d_-]/gu, "_")}`;
  if (typeof options.svg === "string")
    for (const sheet of sheets) await write("svg", `${fileName(sheet.name)}.svg`, asSvg(sheet));
  if (typeof options.html === "string" && sheets.length > 0)
    await write("html", `${only === undefined ? "wiring" : fileName(only)}.html`, asHtml(sheets));
  return sheets.map(asText).join("\n\n") || "Nothing is wired yet. Add a device to the rig.";
}
