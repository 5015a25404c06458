import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Keys } from "../../../editor/call.ts";
import type { DeclaredEntry, DeviceForm } from "../../../editor/forms/mod.ts";
import { ChooseKind, MoveItNow } from "./choose_kind.tsx";
import { DeviceFormView, type Surroundings } from "./device_form.tsx";
import { Dialog } from "./dialog.tsx";
import { only, withoutWiring } from "./draft.ts";
import { useAnswer } from "./use_answer.ts";

/** The board that the last device went on. */
let lastBoard: unknown;

/** A screen has a board of its own, and a custom device needs MobiFlight's firmware. */
const suits = (board: DeclaredEntry, kind: string): boolean =>
  kind === "custom" ? board.kind === "mobiflight" : board.kind.startsWith("display") === (kind === "screen");

interface Props extends Surroundings {
  /** A device to copy, less its pins. */
  readonly copy?: Keys | undefined;
  onClose(): void;
}

/** From "Add device" to a saved one: its kind is heard or chosen, and then its form is filled in. */
export function AddDevice({ copy, onClose, ...surroundings }: Props): VNode {
  const { forms, boards } = surroundings;
  const formOf = (keys: Keys | undefined): DeviceForm | undefined =>
    forms.devices.find(({ kind }) => kind === keys?.kind);
  const [keys, setKeys] = useState(() => {
    const form = formOf(copy);
    return copy && form && withoutWiring(copy, form);
  });
  /** A device whose chip is being added first. */
  const [waiting, setWaiting] = useState<Keys>();
  /** Once the builder has gone on, another control that is brushed must not take this one's place. */
  const [settled, setSettled] = useState(false);
  const form = formOf(keys);
  const heard = useAnswer("listen", !settled && (form === undefined || form.group === "input") ? {} : undefined);
  const { found } = heard.report ?? {};

  function take({ kind, keys: wiring }: NonNullable<typeof found>["choices"][number]): void {
    const kept =
      kind === keys?.kind && form
        ? withoutWiring(keys, form)
        : only(keys ?? {}, (key) => key === "label" || key === "area");
    setKeys({ ...kept, kind, board: found?.board ?? "", ...wiring });
  }
  useEffect(() => {
    // A copy keeps its kind, if the control can be one.
    const choice = found?.choices.find(({ kind }) => kind === copy?.kind) ?? found?.choices[0];
    if (choice) take(choice);
  }, [JSON.stringify(found?.choices), found?.board]);

  function choose({ kind, boardless }: DeviceForm, board = keys?.board): void {
    const usable = boards.filter(({ enabled }) => enabled);
    const suited = usable.filter((one) => suits(one, kind));
    const { id } = suited.find(({ id }) => id === (board ?? lastBoard)) ?? suited[0] ?? usable[0] ?? {};
    setKeys({ kind, ...(!boardless && id !== undefined && { board: id }) });
  }
  function onSaved(): void {
    lastBoard = keys?.board ?? lastBoard;
    if (waiting === undefined) onClose();
    setKeys(waiting);
    setWaiting(undefined);
  }
  function onNeed(chip: DeviceForm): void {
    setWaiting(keys);
    choose(chip);
  }
  function back(): void {
    setKeys(waiting);
    setWaiting(undefined);
    setSettled(false);
  }

  return (
    <Dialog wide title={form ? `New: ${form.title}` : "Add device"} onClose={onClose}>
      {keys && form ? (
        <DeviceFormView
          key={`${form.kind} ${waiting === undefined}`}
          {...{ ...surroundings, form, keys, copy, onNeed, onSaved }}
          original={undefined}
          onChange={(next, byHand) => {
            setKeys(next);
            if (byHand) setSettled(true);
          }}
        >
          {found && !settled ? (
            <section class="listening heard" role="status">
              <h3>{found.text}</h3>
              {found.hint && <p>{found.hint}</p>}
              <div class="tools">
                {found.choices.length > 1 &&
                  found.choices.map((choice) => (
                    <button
                      key={choice.kind}
                      type="button"
                      class="choice"
                      aria-pressed={choice.kind === form.kind}
                      onClick={() => take(choice)}
                    >
                      {formOf({ kind: choice.kind })?.title}
                    </button>
                  ))}
              </div>
            </section>
          ) : (
            heard.report?.boards.some(({ listening }) => listening) && <MoveItNow {...heard} />
          )}
          {(!found || settled) && (
            <button type="button" class="name" onClick={back}>
              ← {waiting ? "Back" : "Another kind of device"}
            </button>
          )}
        </DeviceFormView>
      ) : (
        <ChooseKind
          forms={forms.devices.filter(({ kind }) => boards.some((board) => suits(board, kind)))}
          heard={heard}
          onChoose={choose}
        />
      )}
    </Dialog>
  );
}
