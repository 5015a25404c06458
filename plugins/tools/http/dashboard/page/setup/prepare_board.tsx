// A board that needs a name, a kind or firmware before a rig can have it.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { BoardKind, FoundBoard, NewBoard, Progress } from "../../../editor/setup/shapes.ts";
import { ask } from "../editor/ask.ts";
import { checkedName, KindField, NameField } from "./board_fields.tsx";
import { Choice, Form, freeName, Heading, sameName } from "./common.tsx";

/** Writing is the first half, and reading it back the second. */
export function FlashProgress({ progress: { stage, percent } }: { progress: Progress }): VNode {
  const done = percent === undefined ? undefined : (percent + (stage === "checking" ? 100 : 0)) / 2;
  const doing =
    done === 100 ? "Storing its name" : stage === "checking" ? "Checking" : stage === "writing" ? "Writing" : stage;
  return (
    <div class="flashing">
      <progress aria-label="Flashing" max={100} {...(done !== undefined && { value: done })} />
      <p class="hint" role="status">
        {doing}… Leave it plugged in.
      </p>
    </div>
  );
}

export const STARTING: Progress = { stage: "Restarting the board" };

/** What flashing would take from the builder. */
export function lossOn({ has, detail }: FoundBoard): string {
  if (has === "mobiflight")
    return "Flashing replaces MobiFlight's firmware, and may erase the board's name and its devices. To be able to go back, first save them in MobiFlight as a .mfmc file.";
  if (has === "silent")
    return "Nothing on it answers: it may be new, or hold a sketch of your own. Flashing replaces that for good.";
  return `It has ${detail}. Flashing replaces that for good.`;
}

const KEEPING: Partial<Record<FoundBoard["has"], string>> = {
  mobiflight: "It keeps MobiFlight's firmware and its devices, and still works with MobiFlight.",
  firmata: "Plain switches and lamps work. It stores no name, so it must stay on this port.",
  named: "It has Cockpit's firmware already.",
  nameless: "It has Cockpit's firmware already, and only needs a name.",
};

interface Props {
  readonly found: FoundBoard;
  readonly kinds: readonly BoardKind[];
  readonly taken: readonly string[];
  onAdd(board: NewBoard): unknown;
  onBack(): void;
}

export function PrepareBoard({ found, kinds, taken, onAdd, onBack }: Props): VNode {
  const { address, has, board } = found;
  const [flash, setFlash] = useState(has === "silent");
  const [kind, setKind] = useState(found.kind ?? "");
  const [typed, setTyped] = useState(freeName(board?.id.slice(0, 20) ?? "main", taken));
  const [progress, setProgress] = useState<Progress>();
  const asItIs = !flash && has === "mobiflight" ? board : undefined;

  async function submit(): Promise<unknown> {
    const name = checkedName(typed, taken);
    if (asItIs) return onAdd({ ...asItIs, id: name });
    if (!flash && has === "firmata") return onAdd({ id: name, keys: { kind, port: address } });
    if (!flash && board && sameName(board.id, name)) return onAdd({ id: name, keys: { ...board.keys, kind } });
    setProgress(flash ? STARTING : { stage: "Storing its name" });
    try {
      const { isSearched } = await ask("setupPrepareBoard", { address, kind, name, flash }, { onReport: setProgress });
      return await onAdd({ id: name, keys: { kind, ...(!isSearched && { port: address }) } });
    } finally {
      setProgress(undefined);
    }
  }

  return (
    <Form action={flash ? "Flash it" : "Add it"} onSubmit={submit} onBack={onBack}>
      <Heading>The board on {address}</Heading>
      <fieldset class="form" disabled={progress !== undefined}>
        {has !== "silent" && (
          <div class="choices">
            <Choice
              title="Keep its firmware"
              hint={KEEPING[has] ?? ""}
              pressed={!flash}
              onClick={() => setFlash(false)}
            />
            <Choice
              title="Flash Cockpit's firmware"
              hint="For every kind of device that Cockpit has."
              pressed={flash}
              onClick={() => setFlash(true)}
            />
          </div>
        )}
        {!asItIs && <KindField kinds={kinds.filter(({ isArduino }) => isArduino)} value={kind} onChange={setKind} />}
        <NameField value={typed} onChange={setTyped} />
      </fieldset>
      {progress ? <FlashProgress progress={progress} /> : flash && <p class="cure">{lossOn(found)}</p>}
    </Form>
  );
}
