import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { INWARD, OUTWARD, STAGES, type TraceEntry } from "../../messages.ts";
import { change, store } from "../store.ts";
import { Filter, passes } from "./filter.tsx";

const MOST_SHOWN = 150;
const WAYS = { both: STAGES, "pin to command": INWARD, "value to pin": OUTWARD };

export const clock = (at: number): string =>
  `${new Date(at).toTimeString().slice(0, 8)}.${String(at % 1000).padStart(3, "0")}`;

export function TraceView(): VNode {
  const [paused, setPaused] = useState<readonly TraceEntry[] | undefined>(undefined);
  const [way, setWay] = useState<keyof typeof WAYS>("both");
  const wanted: readonly string[] = WAYS[way];
  const entries = (paused ?? store.trace)
    .filter(({ stage, name, text, devices }) => wanted.includes(stage) && passes(stage, name, text, ...devices))
    .slice(-MOST_SHOWN)
    .reverse();
  function clear(): void {
    setPaused(undefined);
    change({ trace: [] });
  }
  return (
    <section class="card">
      <div class="tools">
        <Filter />
        <select
          aria-label="Direction"
          value={way}
          onChange={(event) => setWay(event.currentTarget.value as typeof way)}
        >
          {Object.keys(WAYS).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <button type="button" class="action" onClick={() => setPaused(paused ? undefined : store.trace)}>
          {paused ? "Go on" : "Pause"}
        </button>
        <button type="button" class="action" onClick={clear}>
          Clear
        </button>
      </div>
      {entries.length === 0 && (
        <p class="quiet">Nothing yet. Move a control, and its way to the simulator shows here, newest first.</p>
      )}
      <ol class="entries">
        {entries.map(({ at, stage, name, text, devices }) => (
          <li
            key={`${at} ${stage} ${name} ${text}`}
            class={STAGES.indexOf(stage) < INWARD.length ? "inward" : "outward"}
          >
            <time>{clock(at)}</time>
            <small>{stage}</small>
            <b>{stage.startsWith("pin") ? `${name} (${devices[0]})` : name}</b>
            <span>{text}</span>
          </li>
        ))}
      </ol>
    </section>
  );
}
