import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { KEYS, KINDS } from "../../../editor/forms/words.ts";
import type { BindingLine, DeviceInfo } from "../../messages.ts";
import { SwitchedOff } from "../editor/buttons.tsx";
import { faceType, inspect } from "../faces/tile.tsx";
import { send, store } from "../store.ts";
import { Filter, passes } from "./filter.tsx";
import { Sheets } from "./sheets.tsx";

const titleOf = (table: Readonly<Record<string, readonly [string, ...unknown[]]>>, key: string): string | undefined =>
  Object.hasOwn(table, key) ? table[key]?.[0] : undefined;

export const kindInWords = (kind: string): string => titleOf(KINDS, kind) ?? kind;

/** "up 1" on an encoder as "Each click clockwise 1", and "when 2" as "Case 2". */
function keyInWords(kind: string, text: string): string {
  const [, when, key = "", rest = ""] = /^(?:when (\d+)(?:: )?)?(\w*)(.*)$/s.exec(text) ?? [];
  const title = key === "if" ? "While" : (titleOf(KEYS, `${kind}.${key}`) ?? titleOf(KEYS, key) ?? key);
  return [when && `Case ${when}`, title + rest].filter(Boolean).join(", ");
}

/** A device's binding, or other lines that go by its keys. */
export function Binding(props: { info: DeviceInfo; lines?: readonly BindingLine[] }): VNode {
  const { info, lines = store.bindings.get(info.id) ?? [] } = props;
  return (
    <span class="binding">
      {lines.length === 0 && faceType(info) !== "none" && <i>Nothing yet</i>}
      {lines.map(([key, meaning]) => (
        <span key={key + meaning}>
          <i>{keyInWords(info.kind, key)}:</i> {meaning}
        </span>
      ))}
    </span>
  );
}

export function TestButton({ info: { id, can } }: { info: DeviceInfo }): VNode | null {
  return can.test && !store.readOnly ? (
    <button type="button" class="action" onClick={() => send({ type: "test", id })}>
      {store.states.get(id)?.testing ? "Stop" : "Test"}
    </button>
  ) : null;
}

function Wire({ info }: { info: DeviceInfo }): VNode {
  const { id, label, kind, pins } = info;
  return useMemo(
    () => (
      <tr>
        <th scope="row">
          <button type="button" class="name" onClick={() => inspect(id)}>
            {label}
          </button>
          <small>{`${kindInWords(kind)}, named ${id}`}</small>
        </th>
        <td class="pins">{pins.length > 0 && `${pins.length > 1 ? "pins" : "pin"} ${pins.join(", ")}`}</td>
        <td>
          <Binding info={info} />
        </td>
        <td>
          <TestButton info={info} />
        </td>
      </tr>
    ),
    [info, store.bindings, store.readOnly, store.states.get(id)?.testing],
  );
}

export function Wiring(): VNode {
  const shown = useMemo(
    () =>
      store.devices.filter(({ id, label, kind, board, pins }) =>
        passes(id, label, kind, kindInWords(kind), board, ...pins, ...(store.bindings.get(id) ?? []).flat()),
      ),
    [store.devices, store.bindings, store.filter],
  );
  return (
    <>
      <div class="card tools">
        <Filter />
        {shown.length === 0 && (
          <p class="hint">
            {store.devices.length > 0
              ? "No device has those words."
              : "There are no devices yet. Add one on the Panel tab."}
          </p>
        )}
      </div>
      {[...Map.groupBy(shown, ({ board }) => board)].map(([board, devices]) => (
        <section key={board} class="card">
          <h2>{board === undefined ? "On no board" : `Board ${board}`}</h2>
          <table class="wires">
            <thead>
              <tr>
                <th scope="col">Device</th>
                <th scope="col">Wired to</th>
                <th scope="col">What it does</th>
                <th scope="col">Try it</th>
              </tr>
            </thead>
            <tbody>
              {devices.map((info) => (
                <Wire key={info.id} info={info} />
              ))}
            </tbody>
          </table>
        </section>
      ))}
      <SwitchedOff />
      <Sheets />
    </>
  );
}
