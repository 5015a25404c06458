import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { type CommandSession, messageOf, printable, shellWord, UsageError } from "cockpit";
import { COCKPIT } from "cockpit/lib/tools";
import { createFile } from "cockpit/rig";
import { type ImportReport, importProject } from "./import.ts";
import { LARGEST_FILE, readProject, type SourceFile } from "./read/mod.ts";

function readFile(name: string): SourceFile {
  try {
    const stats = statSync(name, { throwIfNoEntry: false });
    if (stats === undefined) throw new Error("there is no such file. Check the path");
    if (!stats.isFile()) throw new Error("this is not a file. Name the .mfproj, .mcc or .mfmc file itself");
    if (stats.size > LARGEST_FILE)
      throw new Error(`it is larger than the limit of ${Math.round(LARGEST_FILE / 2 ** 20)} MB. Is it the right file?`);
    return { name, bytes: readFileSync(name) };
  } catch (error) {
    throw new UsageError(`${name}: ${messageOf(error)}`);
  }
}

function neighbour(name: string, beside: SourceFile): SourceFile | undefined {
  const path = join(dirname(beside.name), name);
  return existsSync(path) ? readFile(path) : undefined;
}

function asText({ rows, imported, skipped, inactive }: ImportReport, rig: string): string {
  const lines = skipped.map(({ row, reason }) => printable(`  ${row}: ${reason}`));
  return [
    `Wrote ${rig}, with ${imported} of ${rows} active row${rows === 1 ? "" : "s"}.`,
    ...(lines.length > 0 ? ["These could not come across, and are comments at the rig's end:", ...lines] : []),
    ...(inactive > 0 ? [`Rows that were switched off in MobiFlight are comments there: ${inactive}.`] : []),
    `Close MobiFlight, and fly it: ${COCKPIT}${rig === "cockpit.toml" ? "" : ` --rig ${shellWord(rig)}`}`,
  ].join("\n");
}

/** `cockpit import`. */
export async function importFiles(names: readonly string[], session: CommandSession): Promise<string> {
  const { out, json, ownFirmware } = session.options;
  const rig = typeof out === "string" ? out : session.rig;
  if (existsSync(rig)) throw new UsageError(`${rig} exists, and is left as it is. Name a new file with --out`);
  const project = readProject([...new Set(names)].map(readFile), neighbour);
  const { text, report } = await importProject(project, session, {
    ownFirmware: ownFirmware === true,
    sim: session.flags.sim,
  });
  await createFile(rig, text).catch((error: unknown) => Promise.reject(new UsageError(messageOf(error))));
  for (const warning of report.warnings) session.log.warn(warning);
  const { rows, imported, skipped } = report;
  return json ? JSON.stringify({ rows, imported, skipped }) : asText(report, rig);
}
