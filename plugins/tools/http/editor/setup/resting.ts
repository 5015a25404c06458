// Letting go of the boards for a while, with nothing saved.
import { isTable, optionText, RigFile } from "cockpit/rig";
import type { Editor } from "../call.ts";
import { firstRig } from "../saving/first_rig.ts";
import { tableAt } from "../saving/tables.ts";

/**
 * Runs the cockpit with every board switched off, and so with its outputs safe, until the work is done. One board alone would
 * not do, since the logic of others may name its devices. A virtual one in its place would send its switches.
 */
export async function withBoardsOff<T>(editor: Editor, work: () => Promise<T>): Promise<T> {
  const { cockpit, rig, runningRig, tryRig } = editor;
  const running = runningRig();
  const all = (running ?? firstRig(editor).parse())?.values ?? {};
  const { devices: _devices, values: _values, rules: _rules, ...kept } = all;
  const boards = [...cockpit.declared().boards].map(([id, { kind }]) => [id, { kind, enabled: false }]);
  const auto = Object.entries(tableAt(all, ["auto"])).filter(([, value]) => !isTable(value));
  const values = {
    ...kept,
    boards: Object.fromEntries(boards),
    ...(cockpit.choices && { auto: Object.fromEntries(auto) }),
  };
  const lines = Object.entries(values).map(([key, value]) => optionText(key, value));
  const resting = new RigFile(rig, Buffer.from(lines.join("\n"))).parse();
  await tryRig(resting, { accept: () => true });
  try {
    return await work();
  } finally {
    // A rig that was saved meanwhile has ended the rest already.
    await tryRig(running, { accept: () => runningRig()?.text === resting?.text });
  }
}
