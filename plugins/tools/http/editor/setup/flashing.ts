// Flashing and naming, for the page.
import { messageOf } from "cockpit";
import { nameBoard } from "cockpit/boards/firmata";
import { markRewritten } from "cockpit/ports/serial";
import { flashBoard } from "cockpit/tools/flash";
import type { Asking, Editor } from "../call.ts";
import { onPort, portOfBoard } from "./ports.ts";
import { withBoardsOff } from "./resting.ts";
import type { Progress } from "./shapes.ts";

export interface Flashing {
  readonly address: string;
  readonly kind: string;
  readonly name: string;
}

/** The cures that `cockpit flash` gives name its flags. */
const withoutFlags = (message: string): string =>
  message.replace("Give its true kind with --kind:", "Choose its true kind:").replace(" with --yes", "");

/** It goes on if the page is closed, since half an image is worse than either. The page has asked the builder. */
export async function flash({ address, kind, name }: Flashing, { editor, report }: Asking<Progress>): Promise<void> {
  let last = "";
  function onProgress(stage: string, exact: number): void {
    const percent = Math.floor(exact);
    if (last !== `${stage} ${percent}`) report({ stage, percent });
    last = `${stage} ${percent}`;
  }
  await onPort(editor, { address, signal: editor.signal }, (session) =>
    flashBoard(session, { kind, address, name, onProgress, async confirm() {} }),
  ).catch((error: unknown) => Promise.reject(new Error(withoutFlags(messageOf(error)))));
  markRewritten(address);
}

export async function storeName(editor: Editor, address: string, name: string): Promise<void> {
  await onPort(editor, { address, signal: editor.signal }, (session) => nameBoard(session, address, name));
  markRewritten(address);
}

/** Flashes one of the rig's boards under its own name. `address` is for one that is not connected. */
export async function reflash(id: string, address: string | undefined, asking: Asking<Progress>): Promise<void> {
  const board = asking.editor.cockpit.declared().boards.get(id);
  if (board === undefined) throw new Error(`there is no board "${id}" any more`);
  const held = portOfBoard(asking.editor, id);
  const job = {
    address: address ?? held ?? String(board.settings.port ?? ""),
    kind: board.kind,
    name: String(board.settings.name ?? id),
  };
  await (job.address === held ? withBoardsOff(asking.editor, () => flash(job, asking)) : flash(job, asking));
}
