// The text of a first rig. The page only chooses; it never sends a rig's text.
import { splitHostPort, type ToolHost, type v } from "cockpit";
import { freePinOn } from "cockpit/lib/tools";
import { type RigOutline, rigText } from "cockpit/rig";
import { importMobiFlight } from "cockpit/tools/import";
import type { Editor } from "../call.ts";
import type { BOARD, FILES, PLAN, SIM } from "./inputs.ts";
import type { ProfileBoard } from "./shapes.ts";

type Sim = v.InferOutput<typeof SIM>;
type Board = v.InferOutput<typeof BOARD>;
type Plan = v.InferOutput<typeof PLAN>;
type Table = RigOutline["sim"];

const MOBIFLIGHT_SIMS = ["simconnect", "x-plane"];

function simKeys({ plugins }: ToolHost, { kind, address }: Sim): Table["options"] {
  if (!plugins("sim").some(({ name }) => name === kind)) throw new Error(`there is no simulator "${kind}"`);
  const parts = address === "" ? {} : splitHostPort(address);
  if (parts === undefined) throw new Error(`"${address}" is not a PC's name or address`);
  return { use: kind, ...parts };
}

/** Only one that is listed, so never a folder. */
export async function lookAtProfile(
  editor: Editor,
  { profile, sim }: { profile: string; sim: string },
): Promise<{ boards: ProfileBoard[]; freePin: number | undefined }> {
  if (!(await editor.profiles()).some(({ name, sims }) => name === profile && sims.includes(sim)))
    throw new Error(`there is no profile "${profile}" for this simulator`);
  const cockpit = await editor.assemble({ rig: null, profile, sim, sink() {} });
  const declared = cockpit.declared();
  const counts = Map.groupBy(declared.devices.values(), ({ settings }) => settings.board);
  const boards = [...declared.boards].map(([id, { kind }]) => ({ id, kind, devices: counts.get(id)?.length ?? 0 }));
  const freePin = freePinOn(cockpit.boards.values().next().value);
  cockpit.discard();
  return { boards, freePin };
}

/** A project is for MSFS or X-Plane. With any other simulator chosen, it keeps its own. */
export function importFiles(
  editor: Editor,
  { files, sim }: { files: v.InferOutput<typeof FILES>; sim: Sim },
): ReturnType<typeof importMobiFlight> {
  simKeys(editor, sim);
  const sources = files.map(({ name, base64 }) => ({ name, bytes: Uint8Array.fromBase64(base64) }));
  const flag = sim.address === "" ? sim.kind : `${sim.kind}=${sim.address}`;
  return importMobiFlight(sources, editor, { sim: MOBIFLIGHT_SIMS.includes(sim.kind) ? flag : undefined });
}

const noteOn = ({ kind, port }: Board["keys"]): string | undefined =>
  kind === "mobiflight"
    ? "It has MobiFlight's firmware, so a device's pin is its name there."
    : port === undefined
      ? "With no port, it is found wherever it is plugged in."
      : undefined;

export async function firstRigText(editor: Editor, { sim, boards, start }: Plan): Promise<string> {
  if (start.from === "project") return (await importFiles(editor, { files: start.files, sim })).text;
  const tables = new Map<string, Table>();
  for (const { id, keys } of boards) {
    if (tables.has(id)) throw new Error(`two boards are called "${id}". Give each its own name`);
    tables.set(id, { note: noteOn(keys), options: keys });
  }
  const outline = { sim: { options: simKeys(editor, sim) }, boards: tables };
  if (start.from === "nothing") return rigText({ ...outline, profile: undefined });

  const { boards: wanted, freePin } = await lookAtProfile(editor, { profile: start.profile, sim: sim.kind });
  const placed = wanted.map(({ id, kind }): [string, Table] => {
    const table = tables.get(id);
    // Left on, it would take any board that happens to have its name.
    if (!table) return [id, { note: "Switched off, with its devices.", options: { enabled: false } }];
    // A table that gives the kind loses the profile's options for that board.
    return [id, table.options.kind === kind ? { ...table, options: { ...table.options, kind: undefined } } : table];
  });
  const own = [...tables].filter(([id]) => !wanted.some((board) => board.id === id));
  return rigText({ ...outline, profile: start.profile, freePin, boards: new Map([...placed, ...own]) });
}
