import type { VNode } from "preact";
import type { DeviceForm, Group } from "../../../editor/forms/mod.ts";
import { store } from "../store.ts";
import type { ReportOf } from "./ask.ts";
import { Problems, sentence } from "./fields.tsx";

const GROUPS: Readonly<Record<Group, string>> = {
  output: "Or add a lamp, a display or a gauge",
  input: "Or choose a control by hand",
  chip: "Chips and modules",
  other: "Your own kinds",
};

function KindChoices({ forms, onChoose }: { forms: readonly DeviceForm[]; onChoose(form: DeviceForm): void }): VNode {
  return (
    <div class="choices">
      {forms.map((form) => (
        <button key={form.kind} type="button" class="choice" aria-label={form.title} onClick={() => onChoose(form)}>
          <b>{form.title}</b>
          <small>{form.description}</small>
        </button>
      ))}
    </div>
  );
}

/** For digits on a board that has no module with room for them. */
export function ChipFirst({ board, ...choices }: { board: string } & Parameters<typeof KindChoices>[0]): VNode {
  return (
    <section>
      <h3>First, which module is it on?</h3>
      <KindChoices {...choices} />
      {store.devices.some((device) => device.kind === "max7219" && device.board === board) && (
        <p class="hint">{`Board ${board} has too few free digits. If the new module is chained to a MAX7219 that is there already, open that one on the Wiring tab, and raise “Chips in the chain”.`}</p>
      )}
    </section>
  );
}

export interface Heard {
  readonly report?: ReportOf<"listen"> | undefined;
  readonly error?: string | undefined;
}

/** Asks for the control to be moved, and says which boards would not hear it. */
export function MoveItNow({ report, error }: Heard): VNode {
  const { boards = [], taken } = report ?? {};
  const isDeaf = report !== undefined && !boards.some(({ listening }) => listening);
  const owner = store.devices.find(({ id }) => id === taken);
  return (
    <section class={isDeaf || error ? "listening deaf" : "listening"} role="status">
      <h3>{isDeaf ? "No board can listen for a control" : report ? "Move it now" : "Getting ready…"}</h3>
      {!isDeaf && (
        <p>Flip the switch, press the button, turn the knob clockwise or move the lever. Cockpit finds its pins.</p>
      )}
      {boards.map(({ name, why }) => why && <p key={name} class="hint">{`Board ${name}: ${why}.`}</p>)}
      {owner && <p class="problem">{sentence(`that is ${owner.label}, which is on the panel already`)}</p>}
      <Problems problems={error ? [{ message: error }] : []} />
    </section>
  );
}

export function ChooseKind({
  forms,
  heard,
  onChoose,
}: {
  forms: readonly DeviceForm[];
  heard: Heard;
  onChoose(form: DeviceForm): void;
}): VNode {
  return (
    <div class="form">
      <MoveItNow {...heard} />
      {Object.entries(GROUPS).map(([group, title]) => {
        const some = forms.filter((form) => form.group === group);
        return (
          some.length > 0 && (
            <section key={group}>
              <h3>{title}</h3>
              <KindChoices forms={some} onChoose={onChoose} />
            </section>
          )
        );
      })}
    </div>
  );
}
