import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { DeclaredEntry, KindForm } from "../../../editor/forms/mod.ts";
import type { BoardKind, NewBoard } from "../../../editor/setup/shapes.ts";
import { Dialog } from "../editor/dialog.tsx";
import { useAnswer } from "../editor/use_answer.ts";
import { store } from "../store.ts";
import { BoardChooser } from "./board_chooser.tsx";
import { ChangeBoard, CopyBoard, RemoveBoard, switchOn } from "./board_edits.tsx";
import { counted, Failure, isArduino, LinkLine, titleOf, useWork, whereIs } from "./common.tsx";
import { Reflash } from "./reflash.tsx";
import { save } from "./saving.ts";

const EDITS = { Change: ChangeBoard, Copy: CopyBoard, Flash: Reflash, Remove: RemoveBoard };

interface Props {
  readonly kinds: readonly BoardKind[];
  readonly forms: readonly KindForm[];
  /** Differs after each change of the rig. */
  readonly edition: string;
}

export function Boards({ kinds, forms, edition }: Props): VNode {
  const declared = useAnswer("declared", { section: "boards" }, { again: edition });
  const devices = useAnswer("declared", { section: "devices" }, { again: edition }).result ?? [];
  const [open, setOpen] = useState<"add" | { edit: keyof typeof EDITS; board: DeclaredEntry }>();
  const { error, run } = useWork();
  const entries = declared.result ?? [];
  const boards = entries.map(({ id, kind, settings }): NewBoard => ({ id, keys: { ...settings, kind } }));
  const devicesOn = Map.groupBy(devices, ({ settings }) => settings.board);
  const onClose = (): void => setOpen(undefined);

  async function add({ id, keys }: NewBoard): Promise<void> {
    await save([{ type: "put", path: ["boards", id], before: null, set: keys }], `Add the board ${id}`);
    onClose();
  }

  function row(board: DeclaredEntry): VNode {
    const { id, kind, enabled, settings } = board;
    const link = store.links.find((link) => link.kind !== "simulator" && link.name === id);
    const count = devicesOn.get(id)?.filter((device) => device.enabled).length ?? 0;
    const canFlash = isArduino(kinds, kind) && settings.port !== "virtual";
    const action = (name: string, onClick: () => void): VNode => (
      <button key={name} type="button" class="action" aria-label={`${name} ${id}`} onClick={onClick}>
        {name}
      </button>
    );
    const edits = (Object.keys(EDITS) as (keyof typeof EDITS)[]).filter((edit) =>
      enabled ? edit !== "Flash" || canFlash : edit === "Change" || (edit === "Remove" && !board.inProfile),
    );
    return (
      <li key={id}>
        <div>
          <b>{id}</b>
          <small>
            {titleOf(kinds, kind)}, {whereIs(settings.port)}
            {count > 0 && `, with ${counted(count, "device")}`}
          </small>
          {link && <LinkLine link={link} />}
          {!enabled && <small>Left out, with its devices.</small>}
          {enabled && !link && (
            <small>
              Nothing is on it yet.{" "}
              <a class="name" href="#panel">
                Add a device on the panel
              </a>
            </small>
          )}
        </div>
        <div class="tools">
          {!enabled && action("Put back", () => run(() => switchOn(id)))}
          {edits.map((edit) => action(edit, () => setOpen({ edit, board })))}
        </div>
      </li>
    );
  }

  const Edit = typeof open === "object" && EDITS[open.edit];
  return (
    <section class="card form" aria-label="Boards">
      <div class="tools">
        <h2>Boards</h2>
        <button type="button" class={entries.length > 0 ? "action" : "action main"} onClick={() => setOpen("add")}>
          Add board
        </button>
      </div>
      {declared.result?.length === 0 && (
        <p class="hint">There are none yet. Add the Arduino that your switches are wired to, or a virtual one.</p>
      )}
      {entries.length > 0 && <ul class="listed">{entries.map(row)}</ul>}
      <Failure error={error ?? declared.error} />
      {open === "add" && (
        <Dialog title="Add board" onClose={onClose}>
          <BoardChooser {...{ kinds, boards }} onAdd={add} frame={(list) => <div class="form">{list}</div>} />
        </Dialog>
      )}
      {Edit && (
        <Dialog title={`${open.edit} ${open.board.id}`} onClose={onClose}>
          <Edit {...{ kinds, forms, boards, devices, onClose }} board={open.board} />
        </Dialog>
      )}
    </section>
  );
}
