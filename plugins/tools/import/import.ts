// A project to a rig that loads. The rig is tried as `check` would, and a row that spoils it is left out.
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { messageOf, splitHostPort, type ToolHost, UsageError } from "cockpit";
import { mistakesOf } from "cockpit/tools/inspect";
import type { Project, Row } from "./project.ts";
import { draftRig } from "./rig/mod.ts";
import { SIM_TITLES, simOf } from "./rig/sim_names.ts";
import { rigText, rowName } from "./rig/text.ts";

/** Its counts are of active rows. */
export interface ImportReport {
  readonly rows: number;
  readonly imported: number;
  readonly skipped: readonly { readonly row: string; readonly reason: string }[];
  readonly inactive: number;
  readonly warnings: readonly string[];
}

export interface ImportOptions {
  readonly ownFirmware?: boolean;
  /** As `--sim` takes it. Left out, it is the simulator that most rows are for. */
  readonly sim?: string | undefined;
}

/** Each try finds up to a hundred mistakes. */
const MOST_TRIES = 6;
/** After the file's name: the line, perhaps a column, the keys, and the reason. */
const MISTAKE = /^:(\d+)(?::\d+)?: (?:\S+: )?(.*)$/;

async function mistakesIn(text: string, path: string, host: ToolHost): Promise<string[]> {
  await writeFile(path, text);
  try {
    const cockpit = await host.assemble({ rig: path, sink() {} });
    const mistakes = mistakesOf(cockpit);
    cockpit.discard();
    return mistakes;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return messageOf(error).split("\n");
  }
}

export async function importProject(
  project: Project,
  host: ToolHost,
  { ownFirmware = false, sim = simOf(project) }: ImportOptions = {},
): Promise<{ text: string; report: ImportReport }> {
  const bare = await host.assemble({ rig: null, sim, bare: true, sink() {} });
  const folder = await mkdtemp(join(tmpdir(), "cockpit-import-"));
  try {
    if (!Object.hasOwn(SIM_TITLES, bare.sim.name))
      throw new UsageError(
        "a MobiFlight project is for MSFS or X-Plane. Give --sim simconnect or --sim x-plane, or leave it out",
      );
    if (ownFirmware && project.boardFiles.length === 0)
      throw new UsageError(
        "--own-firmware needs each board's pins. In MobiFlight's Modules window, save each board as an .mfmc file, and name those too",
      );
    const simKeys = { use: bare.sim.name, ...splitHostPort(/=(.*)/s.exec(sim)?.[1] ?? "") };
    const path = join(folder, "cockpit.toml");
    const refused = new Map<Row, string>();
    for (let tries = 1; ; tries++) {
      const draft = draftRig(project, { sim: bare.sim, ownFirmware, refused });
      const { text, rowsAt } = rigText(draft, project, simKeys);
      const mistakes = await mistakesIn(text, path, host);
      const before = refused.size;
      for (const mistake of mistakes) {
        const [, line, reason = ""] = MISTAKE.exec(mistake.replace(path, "")) ?? [];
        for (const row of line ? rowsAt(Number(line)) : []) if (!refused.has(row)) refused.set(row, reason);
      }
      if (refused.size > before && tries < MOST_TRIES) continue;

      const all = project.pages.flatMap(({ rows }) => rows);
      const active = all.filter(({ active }) => active);
      const skipped = active.flatMap((row) => {
        const reason = draft.skipped.get(row);
        return reason === undefined ? [] : { row: rowName(row), reason };
      });
      const left = mistakes
        .slice(0, 1)
        .map((mistake) => `the rig needs mending: ${mistake.replace(`${path}:`, "line ")}`);
      const warnings = [...project.warnings, ...draft.warnings, ...left];
      const [rows, inactive] = [active.length, all.length - active.length];
      return { text, report: { rows, imported: rows - skipped.length, skipped, inactive, warnings } };
    }
  } finally {
    bare.discard();
    await rm(folder, { recursive: true, force: true });
  }
}
