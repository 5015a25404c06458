import type { VNode } from "preact";
import type { BindingLine, DeviceInfo } from "../../messages.ts";
import { faceType, inspect } from "../faces/tile.tsx";
import { send, store } from "../store.ts";
import { Filter, passes } from "./filter.tsx";
import { Sheets } from "./sheets.tsx";

/** A device's binding, or other lines that go by its keys. */
export function Binding(props: { info: DeviceInfo; lines?: readonly BindingLine[] }): VNode {
  const { info, lines = store.bindings.get(info.id) ?? [] } = props;
  return (
    <span class="binding">
      {lines.length === 0 && faceType(info) !== "none" && <i>nothing of its own</i>}
      {lines.map(([key, meaning]) => (
        <span key={key + meaning}>
          <i>{key}</i> {meaning}
        </span>
      ))}
    </span>
  );
}

export function TestButton({ info: { id, can } }: { info: DeviceInfo }): VNode | null {
  return can.test ? (
    <button type="button" class="action" onClick={() => send({ type: "test", id })}>
      {store.states.get(id)?.testing ? "Stop" : "Test"}
    </button>
  ) : null;
}

export function Wiring(): VNode {
  const shown = store.devices.filter(({ id, label, kind, board, pins }) =>
    passes(id, label, kind, board, ...pins, ...(store.bindings.get(id) ?? []).flat()),
  );
  return (
    <>
      <div class="card tools">
        <Filter />
      </div>
      {[...Map.groupBy(shown, ({ board }) => board)].map(([board, devices]) => (
        <section key={board} class="card">
          <h2>{board === undefined ? "On no board" : `Board ${board}`}</h2>
          <ol class="wires">
            {devices.map((info) => (
              <li key={info.id}>
                <span>
                  <button type="button" class="name" onClick={() => inspect(info.id)}>
                    {info.id}
                  </button>
                  <small>{info.kind}</small>
                </span>
                <b>{info.pins.length > 0 && `${info.pins.length > 1 ? "pins" : "pin"} ${info.pins.join(", ")}`}</b>
                <Binding info={info} />
                <span>
                  <TestButton info={info} />
                </span>
              </li>
            ))}
          </ol>
        </section>
      ))}
      <Sheets />
    </>
  );
}
