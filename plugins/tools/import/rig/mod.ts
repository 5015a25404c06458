// A project's rows, turned into the pieces of a rig.
import type { SimView } from "cockpit";
import { CannotImport } from "../cannot_import.ts";
import type { Action, BoardFile, Project, Row, Source } from "../project.ts";
import { Boards } from "./boards.ts";
import { Inputs } from "./inputs.ts";
import { Outputs } from "./outputs.ts";
import { RigDraft } from "./rig_draft.ts";
import { actionsOf, SimNames } from "./sim_names.ts";
import { PageValues, Variables } from "./values.ts";
import type { Place } from "./wiring.ts";

export interface DraftOptions {
  readonly sim: SimView;
  readonly ownFirmware: boolean;
  /** Rows to leave out, with the reasons. */
  readonly refused: ReadonlyMap<Row, string>;
}

/** The devices of a board file that are of use with no row, and their kinds. */
const UNBOUND: Readonly<Record<string, readonly [Place["type"], string]>> = {
  Button: ["button", "button"],
  Encoder: ["encoder", "encoder"],
  AnalogInput: ["analog", "pot"],
  Output: ["output", "lamp"],
  Servo: ["servo", "servo"],
  Stepper: ["stepper", "stepper"],
  LcdDisplay: ["lcd", "lcd"],
};

function textVariables(rows: readonly Row[]): Set<string> {
  const uses = rows.flatMap<Action | Source>((row) =>
    row.type === "input"
      ? actionsOf(row.control)
      : [row.source, ...actionsOf(row.display?.type === "action" ? row.display.control : undefined)],
  );
  return new Set(uses.flatMap((use) => (use.type === "variable" && use.isText ? use.name : [])));
}

/** A board that no row uses gets its devices all the same, ready to be bound. */
function addUnbound(file: BoardFile, boards: Boards, draft: RigDraft): void {
  const { id, wiring } = boards.add(undefined, file);
  const others: string[] = [];
  for (const { type, name } of file.devices) {
    const [place, kind] = Object.hasOwn(UNBOUND, type) ? (UNBOUND[type] ?? []) : [];
    try {
      if (place) draft.addDevice(name, { keys: { kind, ...wiring.wire({ type: place, name }, undefined) }, rows: [] });
      else others.push(`"${name}"`);
    } catch (error) {
      if (!(error instanceof CannotImport)) throw error;
      others.push(`"${name}"`);
    }
  }
  const more = others.length > 0 ? `. Add devices for what is on ${others.join(", ")} yourself` : "";
  draft.warnings.push(
    `no row uses the board of ${file.file}, so the devices of [boards.${id}] are bound to nothing${more}`,
  );
}

export function draftRig(project: Project, { sim, ownFirmware, refused }: DraftOptions): RigDraft {
  const draft = new RigDraft(refused);
  const boards = new Boards(draft, project, ownFirmware);
  const [inputs, outputs] = [new Inputs(draft, boards), new Outputs(draft, boards)];
  const active = project.pages.flatMap(({ rows }) => rows.filter((row) => row.active));
  const shared = { draft, sim: new SimNames(sim), variables: new Variables(draft, textVariables(active)) };
  for (const page of project.pages) {
    const values = new PageValues(page, shared);
    for (const row of page.rows.filter(({ active }) => active))
      draft.attempt(row, () => (row.type === "input" ? inputs.add(row, values) : outputs.add(row, values)));
  }
  inputs.finish();
  outputs.finish();
  const used = new Set([...draft.devices.values()].map(({ keys }) => keys.board));
  for (const id of draft.boards.keys()) if (!used.has(id)) draft.boards.delete(id);
  for (const file of project.boardFiles) if (!boards.matched.has(file)) addUnbound(file, boards, draft);
  return draft;
}
