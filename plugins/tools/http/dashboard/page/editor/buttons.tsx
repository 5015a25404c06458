// The ways into the editor, for the panel, a device's details and the Wiring tab.
import type { VNode } from "preact";
import type { DeviceInfo } from "../../messages.ts";
import { canEdit, change, store } from "../store.ts";
import { ask } from "./ask.ts";
import { type Editing, edit, edits, saveAtOnce, step } from "./edits.ts";
import { useAnswer } from "./use_answer.ts";

export function EditBar(): VNode | null {
  const asked = canEdit() && store.online ? {} : undefined;
  const history = useAnswer("history", asked, { again: `${edits.count} ${store.devices.length}` }).result;
  if (!canEdit()) return null;
  const hasBoard = store.links.length > 1;
  return (
    <div class="tools edit-bar">
      {(["undo", "redo"] as const).map(
        (way) =>
          history?.[way] && (
            <button key={way} type="button" class="action" title={history[way]} onClick={() => step(way)}>
              {way === "undo" ? "Undo" : "Redo"}
            </button>
          ),
      )}
      {hasBoard ? (
        <button type="button" class="action main" onClick={() => edit({ to: "add" })}>
          Add device
        </button>
      ) : (
        <a class="action main" href="#setup">
          Add a board
        </a>
      )}
    </div>
  );
}

export function DeviceButtons({ info: { id, label } }: { info: DeviceInfo }): VNode | null {
  const path = ["devices", id];
  const [entry] = useAnswer("declared", canEdit() ? { section: "devices", id } : undefined).result ?? [];
  if (!canEdit()) return null;
  function leaving(run: () => unknown): () => void {
    return () => {
      change({ inspected: undefined });
      run();
    };
  }
  const open = (to: Exclude<Editing["to"], "add">) => leaving(() => edit({ to, id }));
  const remove = async (): Promise<void> =>
    saveAtOnce(async () => ({ type: "remove", path, before: (await ask("table", { path })).keys }), `Remove ${label}`);
  const buttons: [string, () => void][] = [
    ["Copy", open("copy")],
    ["Remove", leaving(remove)],
    ...(entry?.inProfile === false ? ([-1, 1] as const) : []).map((by): [string, () => void] => [
      by < 0 ? "Move earlier" : "Move later",
      leaving(() => saveAtOnce(async () => ({ type: "move", path, by }), `Move ${label}`)),
    ]),
  ];
  return (
    <div class="tools">
      <button type="button" class="action main" onClick={open("change")}>
        Change
      </button>
      {buttons.map(([words, onClick]) => (
        <button key={words} type="button" class="action" onClick={onClick}>
          {words}
        </button>
      ))}
    </div>
  );
}

/** Those that the rig or the profile leaves out. */
export function SwitchedOff(): VNode | null {
  const asked = canEdit() ? ({ section: "devices", onlyOff: true } as const) : undefined;
  const off =
    useAnswer("declared", asked, { again: store.devices }).result?.filter(
      ({ settings }) => settings.enabled === false,
    ) ?? [];
  function switchOn(id: string): Promise<void> {
    const path = ["devices", id];
    return saveAtOnce(async () => {
      const before = (await ask("table", { path })).keys;
      return before?.enabled === false
        ? { type: "put", path, before, set: {}, unset: ["enabled"] }
        : { type: "put", path, before, set: { enabled: true } };
    }, `Switch on ${id}`);
  }
  return off.length === 0 ? null : (
    <section class="card">
      <h2>Switched off</h2>
      <ul class="switched-off">
        {off.map(({ id, kind, settings }) => (
          <li key={id} class="tools">
            <span>
              {String(settings.label ?? id)} <small>{kind}</small>
            </span>
            <button type="button" class="action" aria-label={`Switch on ${id}`} onClick={() => switchOn(id)}>
              Switch on
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
