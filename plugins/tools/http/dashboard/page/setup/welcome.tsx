// The first run: a simulator, boards, and something to start from.
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import type { BoardKind, NewBoard, SimChoice } from "../../../editor/setup/shapes.ts";
import { useAnswer } from "../editor/use_answer.ts";
import { change } from "../store.ts";
import { BoardChooser } from "./board_chooser.tsx";
import { describeBoard, Failure, Form, Heading } from "./common.tsx";
import { addressKeys, type ChosenSim, SimChooser } from "./sim_chooser.tsx";
import { StartingPoint } from "./starting_point.tsx";

const STEPS = ["Simulator", "Boards", "Start"] as const;

/** It outlasts a look at the demo. */
const draft = {
  step: "Simulator" as (typeof STEPS)[number],
  sim: undefined as ChosenSim | undefined,
  boards: [] as readonly NewBoard[],
  files: [] as readonly File[],
};

function update(changes: Partial<typeof draft>): void {
  Object.assign(draft, changes);
  change();
}

function SimStep({ sims }: { sims: readonly SimChoice[] }): VNode {
  function next(): void {
    if (draft.sim === undefined) throw new Error("Choose a simulator first. You can change it later");
    addressKeys(draft.sim.address);
    update({ step: draft.files.length > 0 ? "Start" : "Boards" });
  }
  return (
    <Form action="Next" onSubmit={next}>
      <Heading>Which simulator do you fly?</Heading>
      {draft.files.length > 0 && <p class="cure">Choose the simulator, and your MobiFlight project comes next.</p>}
      <SimChooser sims={sims} value={draft.sim} onChange={(sim) => update({ sim })} />
    </Form>
  );
}

function BoardStep({ kinds }: { kinds: readonly BoardKind[] }): VNode {
  const { boards } = draft;
  const frame = (list: VNode): VNode => (
    <Form
      action={boards.length > 0 ? "Next" : "Skip for now"}
      quiet={boards.length === 0}
      onSubmit={() => update({ step: "Start" })}
      onBack={() => update({ step: "Simulator" })}
    >
      <Heading key={boards.length}>Which boards are your switches and lamps wired to?</Heading>
      {boards.length > 0 && (
        <ul class="listed" aria-label="Your boards">
          {boards.map((board) => (
            <li key={board.id}>
              <div>
                <b>{board.id}</b>
                <small>{describeBoard(kinds, board)}</small>
              </div>
              <button
                type="button"
                class="action"
                aria-label={`Remove ${board.id}`}
                onClick={() => update({ boards: boards.filter((other) => other !== board) })}
              >
                Remove
              </button>
            </li>
          ))}
        </ul>
      )}
      {list}
    </Form>
  );
  return <BoardChooser {...{ kinds, boards, frame }} onAdd={(board) => update({ boards: [...draft.boards, board] })} />;
}

/** Files may be dropped anywhere, at any step. */
function takeDrops(): () => void {
  const leaving = new AbortController();
  function onDrop(event: DragEvent): void {
    event.preventDefault();
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length > 0) update({ files, step: draft.sim ? "Start" : "Simulator" });
  }
  addEventListener("dragover", (event) => event.preventDefault(), { signal: leaving.signal });
  addEventListener("drop", onDrop, { signal: leaving.signal });
  return () => leaving.abort();
}

export function Welcome(): VNode {
  const { result: choices, error } = useAnswer("setupChoices", {});
  useEffect(takeDrops, []);
  const { step, sim, boards, files } = draft;
  return (
    <div class="welcome">
      <div class="tools">
        <h1>Welcome to Cockpit</h1>
        <a class="action" href="#panel">
          See the demo
        </a>
      </div>
      <p class="hint">Three steps to your own panel. You can change all of it later, under Setup.</p>
      <ol class="steps">
        {STEPS.map((name) => (
          <li key={name} aria-current={name === step ? "step" : undefined}>
            {name}
          </li>
        ))}
      </ol>
      <section class="card">
        <Failure error={error} />
        {choices && step === "Simulator" && <SimStep sims={choices.sims} />}
        {choices && step === "Boards" && <BoardStep kinds={choices.boards} />}
        {choices && step === "Start" && sim && (
          <StartingPoint
            {...{ sim, boards, files }}
            kinds={choices.boards}
            onFiles={(files) => update({ files })}
            onBack={() => update({ step: "Boards" })}
          />
        )}
      </section>
    </div>
  );
}
