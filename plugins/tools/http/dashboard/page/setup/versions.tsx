import type { VNode } from "preact";
import { ask } from "../editor/ask.ts";
import { announce } from "../editor/edits.ts";
import { useAnswer } from "../editor/use_answer.ts";
import { Failure, useWork } from "./common.tsx";

const FIRST_SHOWN = 5;

const timeOf = (at: number): string => new Date(at).toLocaleString([], { dateStyle: "medium", timeStyle: "medium" });

export function Versions({ edition }: { edition: string }): VNode {
  const history = useAnswer("history", {}, { again: edition });
  const { error, run } = useWork();
  const versions = history.result?.versions ?? [];

  async function restore(id: string, at: number): Promise<void> {
    await ask("restore", { id });
    announce({ text: `Restored the version of ${timeOf(at)}`, offers: "undo" });
  }
  const list = (some: typeof versions): VNode => (
    <ul class="listed">
      {some.map(({ id, at, label }) => (
        <li key={id}>
          <div>
            {label || "An earlier version"}
            <small>{timeOf(at)}</small>
          </div>
          <button
            type="button"
            class="action"
            aria-label={`Restore: ${label}`}
            onClick={() => run(() => restore(id, at))}
          >
            Restore
          </button>
        </li>
      ))}
    </ul>
  );
  return (
    <section class="card form" aria-label="Earlier versions">
      <h2>Earlier versions</h2>
      <p class="hint">
        {versions.length === 0
          ? "There are none yet. Each change that you save here is kept as a version."
          : "Restoring one takes your whole cockpit back to it, and can be undone."}
      </p>
      <Failure error={error ?? history.error} />
      {versions.length > 0 && list(versions.slice(0, FIRST_SHOWN))}
      {versions.length > FIRST_SHOWN && (
        <details>
          <summary>Older ones</summary>
          {list(versions.slice(FIRST_SHOWN))}
        </details>
      )}
    </section>
  );
}
