// Changing, copying and removing a board.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Keys, Setting } from "../../../editor/call.ts";
import type { DeclaredEntry, KindForm } from "../../../editor/forms/mod.ts";
import type { Change } from "../../../editor/saving/changes.ts";
import type { BoardKind, NewBoard } from "../../../editor/setup/shapes.ts";
import { ask } from "../editor/ask.ts";
import { withKey } from "../editor/draft.ts";
import { FieldRow, Fields } from "../editor/fields.tsx";
import { useAnswer } from "../editor/use_answer.ts";
import { store } from "../store.ts";
import { checkedName, KindField, NameField, TextField } from "./board_fields.tsx";
import { counted, Failure, Form, familyOf, freeName, isArduino, namesOf } from "./common.tsx";
import { changeTo, save } from "./saving.ts";

export interface EditProps {
  readonly board: DeclaredEntry;
  readonly kinds: readonly BoardKind[];
  readonly forms: readonly KindForm[];
  /** All that the cockpit has. */
  readonly boards: readonly NewBoard[];
  readonly devices: readonly DeclaredEntry[];
  onClose(): void;
}

const tableOf = async (path: string[]): Promise<Keys | null> => (await ask("table", { path })).keys;

export async function switchOn(id: string): Promise<void> {
  const path = ["boards", id];
  await save([{ type: "put", path, before: await tableOf(path), set: { enabled: true } }], `Put back the board ${id}`);
}

export function ChangeBoard({ board, kinds, forms, onClose }: EditProps): VNode {
  const path = ["boards", board.id];
  const table = useAnswer("table", { path });
  const shown: Keys = { ...board.settings, kind: board.kind };
  const [keys, setKeys] = useState(shown);
  const set = (key: string, value: Setting | undefined): void => setKeys(withKey(keys, key, value));
  const { kind, port } = keys;
  const [where, setWhere] = useState(port === undefined ? "found" : port === "virtual" ? "virtual" : "port");
  const alike = kinds.filter(({ family }) => family === familyOf(kinds, board.kind));

  async function submit(): Promise<void> {
    const before = table.result?.keys ?? null;
    // A table that gives the kind gets none of the profile's options for the board.
    const unchanged = kind === board.kind ? shown : { enabled: shown.enabled ?? true, ...before };
    await save([changeTo(path, before, unchanged, keys)], `Change the board ${board.id}`);
    onClose();
  }
  function move(to: string): void {
    setWhere(to);
    set("port", to === "virtual" ? to : undefined);
  }
  return (
    <Form action={table.result && "Save"} onSubmit={submit}>
      {alike.length > 1 && <KindField kinds={alike} value={String(kind)} onChange={(value) => set("kind", value)} />}
      <FieldRow
        title="Where it is"
        help={
          where === "found" && isArduino(kinds, kind)
            ? `It is the board that has the name "${keys.name ?? board.id}" stored on it. To give a new board that name, save this and choose Flash.`
            : undefined
        }
      >
        <select aria-label="Where it is" value={where} onChange={(event) => move(event.currentTarget.value)}>
          <option value="found">Plugged in, and found by itself</option>
          <option value="port">On a port that I give</option>
          <option value="virtual">Virtual, with no hardware</option>
        </select>
      </FieldRow>
      {where === "port" && (
        <TextField
          required
          title="Port"
          help="Such as COM3, /dev/ttyACM0, or tcp://192.168.1.30:23 for one on the network."
          value={String(port ?? "")}
          onChange={(value) => set("port", value.trim())}
        />
      )}
      <Fields fields={forms.find((form) => form.kind === kind)?.fields ?? []} values={keys} onChange={set} />
      <Failure error={table.error} />
    </Form>
  );
}

/** The copies of devices go on the copies of their chips. */
function onCopiedChips(value: Setting, ids: ReadonlyMap<string, string>): Setting {
  if (Array.isArray(value)) return value.map((item) => onCopiedChips(item, ids));
  if (typeof value !== "string") return value;
  return value.replace(/^[^./{]+(?=\.\w+$)/, (chip) => ids.get(chip) ?? chip);
}

export function CopyBoard({ board, kinds, boards, devices, onClose }: EditProps): VNode {
  const taken = namesOf(boards);
  const [typed, setTyped] = useState(freeName(board.id, taken));
  const [withDevices, setWithDevices] = useState(false);
  // What a profile's device does is in the profile's code.
  const own = devices.filter(({ inProfile, settings }) => settings.board === board.id && !inProfile);
  const isVirtual = board.settings.port === "virtual";

  async function submit(): Promise<void> {
    const id = checkedName(typed, taken);
    // These say which very board it is.
    const { port: _port, serial: _serial, enabled: _enabled, name, ...keys } = board.settings;
    const set = {
      ...keys,
      kind: board.kind,
      ...(isVirtual && { port: "virtual" }),
      ...(board.kind === "hid" && name && { name }),
    };
    const used = devices.map((device) => device.id);
    const ids = new Map(
      (withDevices ? own : []).map((device) => [device.id, freeName(`${device.id}-${id.replaceAll(".", "-")}`, used)]),
    );
    const copies = own.flatMap(({ id: original, settings }): Change[] => {
      const copy = ids.get(original);
      const moved = Object.entries(settings).map(([key, value]) => [
        key,
        key === "label" ? value : onCopiedChips(value, ids),
      ]);
      return copy
        ? [{ type: "put", path: ["devices", copy], before: null, set: { ...Object.fromEntries(moved), board: id } }]
        : [];
    });
    await save(
      [{ type: "put", path: ["boards", id], before: null, set, after: board.id }, ...copies],
      `Copy the board ${board.id}`,
    );
    onClose();
  }
  return (
    <Form action="Copy it" onSubmit={submit}>
      <NameField value={typed} onChange={setTyped} />
      {own.length > 0 && (
        <label class="tick">
          <input type="checkbox" checked={withDevices} onChange={() => setWithDevices(!withDevices)} />
          Also copy {own.length === 1 ? "the device" : `the ${own.length} devices`} that you added to it
        </label>
      )}
      {!isVirtual && isArduino(kinds, board.kind) && (
        <p class="hint">Then plug the second board in, and choose Flash beside the copy to give it this name.</p>
      )}
    </Form>
  );
}

export function RemoveBoard({ board, devices, onClose }: EditProps): VNode {
  const path = ["boards", board.id];
  const table = useAnswer("table", { path });
  const onIt = devices.filter(({ settings }) => settings.board === board.id);
  const labels = new Map(store.devices.map(({ id, label }) => [id, label]));
  const going = onIt.filter(({ enabled, inProfile }) => enabled || !inProfile);

  async function take({ id, inProfile, settings }: DeclaredEntry): Promise<Change> {
    const path = ["devices", id];
    if (!inProfile) return { type: "remove", path, before: settings };
    // Left on, it would go back to the profile's own board and pins.
    return { type: "put", path, before: await tableOf(path), set: { enabled: false }, unset: ["board"] };
  }
  async function submit(): Promise<void> {
    // A profile's board is only switched off, and its devices with it.
    const changes = board.inProfile ? [] : await Promise.all(onIt.map(take));
    await save(
      [...changes, { type: "remove", path, before: table.result?.keys ?? null }],
      `Remove the board ${board.id}`,
    );
    onClose();
  }
  return (
    <Form action={table.result && "Remove it"} back="Keep it" onSubmit={submit} onBack={onClose}>
      <p>
        {going.length === 0
          ? "No device is on it."
          : `With it ${going.length === 1 ? "goes" : "go"} ${counted(going.length, "device")}:`}
      </p>
      {going.length > 0 && <p class="hint">{going.map(({ id }) => labels.get(id) ?? id).join(", ")}</p>}
      <p class="hint">
        {board.inProfile ? "It is the profile's, so it stays in the list, to be put back." : "You can undo this."}
      </p>
      <Failure error={table.error} />
    </Form>
  );
}
