// The dialogs that add and change a device, and the line that offers to undo.
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { canEdit, store } from "../store.ts";
import { AddDevice } from "./add_device.tsx";
import { DeviceFormView, type Surroundings } from "./device_form.tsx";
import { Dialog } from "./dialog.tsx";
import type { Original } from "./draft.ts";
import { type Editing, edit, edits, step } from "./edits.ts";
import { Problems } from "./fields.tsx";
import { useAnswer } from "./use_answer.ts";

const close = (): void => edit(undefined);

function ChangeDevice({
  original,
  kind,
  ...surroundings
}: Surroundings & { original: Original; kind: string }): VNode | null {
  // It is saved over the table as that was when the form was opened, so that an edit made meanwhile is noticed.
  const [opened] = useState(original);
  const [keys, setKeys] = useState(original.settings);
  const form = surroundings.forms.devices.find((one) => one.kind === kind);
  return (
    <Dialog wide title={`${keys.label ?? opened.id}: ${form?.title ?? kind}`} onClose={close}>
      {form ? (
        <DeviceFormView
          {...{ ...surroundings, form, keys }}
          original={opened}
          onChange={setKeys}
          onNeed={() => edit({ to: "add" })}
          onSaved={close}
        />
      ) : (
        <p class="hint">This kind is the profile's own, and has no form. Change it in the rig file.</p>
      )}
    </Dialog>
  );
}

function Loaded({ editing }: { editing: Editing }): VNode | null {
  const id = editing.to === "add" ? undefined : editing.id;
  const forms = useAnswer("forms", {});
  const boards = useAnswer("declared", { section: "boards" });
  const names = useAnswer("takenNames", {}, { again: store.devices });
  const device = useAnswer("declared", id === undefined ? undefined : { section: "devices", id });
  const table = useAnswer("table", id === undefined ? undefined : { path: ["devices", id] });
  const [entry] = device.result ?? [];
  const error =
    [forms, boards, names, device, table].find(({ error }) => error)?.error ??
    (device.result && !entry ? "it has been removed meanwhile" : undefined);
  if (error)
    return (
      <Dialog title="It cannot be changed now" onClose={close}>
        <Problems problems={[{ message: error }]} />
      </Dialog>
    );
  if (!forms.result || !boards.result || !names.result || device.waiting || table.waiting) return null;
  const surroundings = { forms: forms.result, boards: boards.result, taken: names.result };
  if (entry && editing.to === "change")
    return (
      <ChangeDevice {...surroundings} kind={entry.kind} original={{ ...entry, table: table.result?.keys ?? null }} />
    );
  return <AddDevice {...surroundings} copy={entry && { ...entry.settings, kind: entry.kind }} onClose={close} />;
}

function onKeyDown(event: KeyboardEvent): void {
  const isBusy = !canEdit() || document.querySelector("dialog[open], input:focus, textarea:focus");
  const way = { z: event.shiftKey ? "redo" : "undo", y: "redo" }[event.key.toLowerCase()];
  if (isBusy || way === undefined || !(event.ctrlKey || event.metaKey) || event.repeat) return;
  event.preventDefault();
  void step(way as "undo" | "redo");
}

export function Editor(): VNode {
  useEffect(() => {
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);
  const { editing, last } = edits;
  const offers = last?.offers;
  return (
    <>
      {editing && <Loaded key={JSON.stringify(editing)} editing={editing} />}
      <div role="status">
        {last && !editing && (
          <p class="toast done">
            {last.text}
            {offers && (
              <button type="button" class="name" onClick={() => step(offers)}>
                {offers === "undo" ? "Undo that" : "Redo that"}
              </button>
            )}
          </p>
        )}
      </div>
    </>
  );
}
