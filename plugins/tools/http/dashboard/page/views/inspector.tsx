import { Fragment, type VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { DeviceInfo } from "../../messages.ts";
import { DeviceButtons } from "../editor/buttons.tsx";
import { Drawing } from "../faces/tile.tsx";
import { addPlot, change, faultsOn, send, store, type View } from "../store.ts";
import { Guide } from "./guide.tsx";
import { Binding, kindInWords, TestButton } from "./wiring.tsx";

function go(view: View, prepare: () => void): void {
  prepare();
  location.hash = view;
}

function Details({ info }: { info: DeviceInfo }): VNode {
  const { id, kind, board, pins } = info;
  const can: Partial<DeviceInfo["can"]> = store.readOnly ? {} : info.can;
  const { text, differs, trim } = store.states.get(id) ?? {};
  const workings = store.workings?.id === id ? store.workings.lines : [];
  return (
    <>
      <dl>
        <dt>Device</dt>
        <dd>{`${kindInWords(kind)}, named ${id}`}</dd>
        <dt>Wired to</dt>
        <dd>{board === undefined ? "no board" : `${board}: ${pins.join(", ")}`}</dd>
        <dt>What it does</dt>
        <dd>
          <Binding info={info} />
        </dd>
        {workings.length > 0 && (
          <>
            <dt>Worked out</dt>
            <dd>
              <Binding info={info} lines={workings} />
            </dd>
          </>
        )}
        <dt>Now</dt>
        <dd>
          {text?.replaceAll(/[█░]{20}/g, "") ?? "no value"}
          {differs && <span class="cure"> The simulator has it otherwise.</span>}
        </dd>
        {can.trim && (
          <>
            <dt>Trim</dt>
            <dd>{Number(trim) > 0 ? `+${trim}` : trim}</dd>
          </>
        )}
        {faultsOn(id).map(({ scope, message }) => (
          <Fragment key={scope + message}>
            <dt>Fault</dt>
            <dd class="cure">{message}</dd>
          </Fragment>
        ))}
      </dl>
      <DeviceButtons info={info} />
      <div class="tools">
        <TestButton info={info} />
        {can.calibrate && (
          <button type="button" class="action" onClick={() => send({ type: "calibrate", id })}>
            Calibrate
          </button>
        )}
        {can.home && (
          <button type="button" class="action" onClick={() => send({ type: "home", id })}>
            Home
          </button>
        )}
        {can.trim &&
          ([-1, 1] as const).map((by) => (
            <button key={by} type="button" class="action" onClick={() => send({ type: "trim", id, by })}>
              {by < 0 ? "Trim −" : "Trim +"}
            </button>
          ))}
        <button type="button" class="action" onClick={() => go("plot", () => addPlot("device", id))}>
          Plot
        </button>
        <button type="button" class="action" onClick={() => go("trace", () => change({ filter: id }))}>
          Trace
        </button>
      </div>
    </>
  );
}

/** One device up close, with what can be done to it. */
export function Inspector(): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const info = store.devices.find(({ id }) => id === store.inspected);
  const { guide, toast } = store;
  useEffect(() => (info ? dialog.current?.showModal() : dialog.current?.close()), [info?.id]);
  function onClose(): void {
    send({ type: "cancel" });
    send({ type: "inspect", id: null });
    change({ inspected: undefined });
  }
  return (
    <dialog
      ref={dialog}
      onClose={onClose}
      aria-label={info?.label}
      onPointerDown={(event) => event.target === dialog.current && !guide && onClose()}
    >
      {info && (
        <div class="card">
          <div class="tools">
            <h2>{info.label}</h2>
            <button type="button" class="action" onClick={onClose}>
              Close
            </button>
          </div>
          <div class="close-up">
            <Drawing key={info.id} info={info} />
          </div>
          {guide?.id === info.id ? <Guide key={guide.step} guide={guide} /> : <Details info={info} />}
          {toast && (
            <p class="cure" role="alert">
              {toast}
            </p>
          )}
        </div>
      )}
    </dialog>
  );
}
