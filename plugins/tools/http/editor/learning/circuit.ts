import { partTypeOf } from "cockpit/lib/parts";
import { circuitPictures } from "cockpit/tools/wiring";
import type { Editor, Keys } from "../call.ts";
import { kindNamed } from "./draft.ts";
import { boardToTry, Trial } from "./trial.ts";
import { isStandIn, wiringOf } from "./wiring.ts";

/** A device's circuits, with the pins that the form has so far. */
export async function circuit(
  editor: Editor,
  { board, kind, keys }: { board: string; kind: string; keys: Keys },
): Promise<{ pictures: { svg: string; alt: string }[] }> {
  const [plugin, trial] = [kindNamed(editor, kind), new Trial(editor, board)];
  const wiring = wiringOf(plugin, keys, trial) ?? wiringOf(plugin, {}, trial);
  const device = wiring?.draft(({ chosen }) => chosen) ?? wiring?.draft(() => undefined);
  if (device === undefined) return { pictures: [] };
  const chips = [...editor.cockpit.devices].flatMap(([id, { board: on, parts }]) =>
    parts.filter((part) => on === board && partTypeOf(part)?.chip).map((part) => [id.toLowerCase(), part] as const),
  );
  const drawn = { ...device, kind, board: boardToTry(editor, board).kind, chips: new Map(chips) };
  return { pictures: await circuitPictures({ ...drawn, isChosen: (use) => !isStandIn(use) }) };
}
