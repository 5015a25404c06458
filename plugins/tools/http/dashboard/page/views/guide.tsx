import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { GuideState } from "../../messages.ts";
import { clamp } from "../faces/shared.ts";
import { send } from "../store.ts";

/** One step of a calibration. Give it the step as its key. */
export function Guide({ guide }: { guide: GuideState }): VNode {
  const { step, stage, text, live, number, skippable, lines } = guide;
  const [value, setValue] = useState(number?.value ?? 0);
  const [low, high] = number?.range ?? [0, 0];
  function move(to: number): void {
    if (Number.isNaN(to)) return;
    const moved = number?.slides ? clamp(to, low, high) : to;
    setValue(moved);
    if (number?.slides) send({ type: "move", step, number: moved });
  }
  const onInput = (event: Event): void => move((event.currentTarget as HTMLInputElement).valueAsNumber);
  function onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    send(stage === "found" ? { type: "save" } : { type: "answer", step, number: value });
  }
  const nudge = (way: number): VNode => (
    <button
      type="button"
      class="action"
      aria-label={way < 0 ? "Less" : "More"}
      onClick={() => move(value + way * (number?.step ?? 1))}
    >
      {way < 0 ? "−" : "+"}
    </button>
  );
  return (
    <form class="guide" onSubmit={onSubmit}>
      <p aria-live="polite">{text}</p>
      {live && <output class="readout">{live}</output>}
      {lines && <pre>{lines}</pre>}
      {number?.slides && (
        <div class="tools">
          {nudge(-1)}
          <input
            type="range"
            aria-label={number.unit}
            min={low}
            max={high}
            step={number.step}
            value={value}
            onInput={onInput}
          />
          {nudge(1)}
          <output>{`${value} ${number.unit}`}</output>
        </div>
      )}
      {number?.slides === false && (
        <label class="tools">
          <input type="number" required min={low} max={high} step="any" defaultValue={number.value} onInput={onInput} />
          {number.unit}
        </label>
      )}
      <div class="tools">
        {(stage === "asking" || stage === "found") && (
          <button type="submit" class="action main">
            {stage === "found" ? "Save" : "Next"}
          </button>
        )}
        {skippable && (
          <button type="button" class="action" onClick={() => send({ type: "answer", step, number: null })}>
            Skip
          </button>
        )}
        <button type="button" class="action" onClick={() => send({ type: "cancel" })}>
          {stage === "saved" || stage === "failed" ? "Done" : "Cancel"}
        </button>
      </div>
    </form>
  );
}
