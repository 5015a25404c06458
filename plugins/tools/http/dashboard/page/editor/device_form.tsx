import type { ComponentChildren, VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Keys, Setting } from "../../../editor/call.ts";
import type { DeclaredEntry, DeviceForm } from "../../../editor/forms/mod.ts";
import type { Found } from "../../../editor/names/mod.ts";
import { store } from "../store.ts";
import type { ResultOf } from "./ask.ts";
import { ChipFirst } from "./choose_kind.tsx";
import {
  changeFor,
  freeName,
  idFor,
  isBound,
  isWiring,
  nameFrom,
  type Original,
  only,
  positionsOf,
  withKey,
  withoutWiring,
  withPins,
} from "./draft.ts";
import { FieldRow, Fields, Problems, problemsAt } from "./fields.tsx";
import { FormContext } from "./form_context.ts";
import { mainName, noteOn, settingsOf, withPicked } from "./picking.ts";
import { Purpose } from "./purpose.tsx";
import { listOf } from "./setting.tsx";
import { useAnswer } from "./use_answer.ts";
import { useSaving } from "./use_saving.ts";
import { Whens } from "./whens.tsx";
import { Circuit, PinFields, pinIn } from "./wiring_fields.tsx";

const TYPING_MS = 100;

/** What the form is told of the cockpit. */
export interface Surroundings {
  readonly forms: ResultOf<"forms">;
  readonly boards: readonly DeclaredEntry[];
  /** The names of devices, named values and variables. */
  readonly taken: readonly string[];
}

interface Props extends Surroundings {
  readonly form: DeviceForm;
  readonly keys: Keys;
  readonly original: Original | undefined;
  /** The device that it is a copy of. */
  readonly copy?: Keys | undefined;
  /** Above the form. */
  readonly children?: ComponentChildren;
  /** `byHand` if the builder has now said what it does or where it is wired. */
  onChange(keys: Keys, byHand: boolean): void;
  onNeed(chip: DeviceForm): void;
  onSaved(): void;
}

function TextRow(props: {
  title: string;
  help?: string;
  value: Setting | undefined;
  offers?: readonly string[];
  onChange(text?: string): void;
}): VNode {
  const { title, help, value, offers, onChange } = props;
  // A box of one line would drop a label's line break.
  const shown = String(value ?? "").replaceAll("\n", "\\n");
  return (
    <FieldRow title={title} help={help}>
      <input
        aria-label={title}
        list={offers && "areas"}
        autocomplete="off"
        value={shown}
        onInput={({ currentTarget }) => onChange(currentTarget.value.replaceAll("\\n", "\n") || undefined)}
      />
      {offers && (
        <datalist id="areas">
          {offers.map((offer) => (
            <option key={offer} value={offer} />
          ))}
        </datalist>
      )}
    </FieldRow>
  );
}

export function DeviceFormView({
  form,
  keys,
  original,
  copy,
  forms,
  boards,
  taken,
  children,
  onChange,
  onNeed,
  onSaved,
}: Props): VNode {
  const [variables, setVariables] = useState<readonly string[]>([]);
  /** What the last name that was picked filled in. The next may replace that, but not what the builder has typed. */
  const filledIn = useRef<Keys>(undefined);
  const saveButton = useRef<HTMLButtonElement>(null);
  const set = (key: string, value: Setting | undefined): void =>
    onChange(
      form.kind === "selector" && key === "pins" && Array.isArray(value)
        ? withPins(keys, value)
        : withKey(keys, key, value),
      true,
    );
  const [name, positions] = [mainName(keys, form), positionsOf({ ...keys, kind: form.kind })];
  const wanted = { kind: form.kind, ...(positions && { positions }) };
  const lookedUp = useAnswer("lookUp", name ? { name, wanted } : undefined, { delay: TYPING_MS }).result;
  const named = lookedUp && lookedUp.name === name ? lookedUp : undefined;

  const board = boards.find(({ id }) => id === keys.board);
  const isVirtual = board?.settings.port === "virtual";
  const wiring = only(keys, (key) => form.fields.some((field) => field.key === key));
  const pins = useAnswer(
    "pins",
    board && { board: board.id, kind: form.kind, keys: wiring, ...(original && { id: original.id }) },
    { again: taken.length },
  );
  const { slots = [], suggested = {}, needs = [] } = pins.result ?? {};
  const missing = slots.filter((slot) => !slot.optional && pinIn(keys, slot) === undefined);
  useEffect(() => {
    // On a real board the builder must say where a wire is. A module's next digits have no wire.
    const mayGuess = isVirtual || form.kind === "digits";
    if (mayGuess && !pins.waiting && missing.length > 0 && Object.keys(suggested).length > 0)
      onChange({ ...keys, ...suggested }, false);
  }, [pins.result]);

  const id = original?.id ?? idFor(keys, form, [...taken, ...variables]);
  const used = variables.filter((name) => JSON.stringify(keys).includes(`@${name}`));
  const options = form.fields.filter((field) => !isWiring(field));
  const isWired = (form.boardless || pins.result !== undefined) && missing.length === 0;
  const isReady = isWired && options.every(({ key, required }) => !required || key in keys);
  const { save, busy, warnings, ...saving } = useSaving(changeFor(id, keys, form, original), used, isReady);
  const problems = problemsAt(saving.problems, "devices", id);
  const shown = [
    "when",
    ...[...slots, ...options, ...form.bindings.filter(({ key }) => keys[key])].map(({ key }) => key),
  ];
  const others = saving.problems.filter(({ path }) => path[1] !== id || !shown.includes(String(path[2])));

  function pick(found: Found): void {
    const before = { keys, filledIn: filledIn.current ?? cameWith() };
    const after = withPicked(before, found, form, original !== undefined);
    filledIn.current = after.filledIn;
    // A rotary switch that has no wires yet gets a place for each of the name's positions.
    const isUnwired =
      form.kind === "selector" && !original && (isVirtual || listOf(keys.pins).every((pin) => pin === ""));
    const pins = isUnwired && found.isNumber && found.positions?.map((_, at) => listOf(keys.pins)[at] ?? "");
    onChange(pins ? withPins(after.keys, pins) : after.keys, true);
    requestAnimationFrame(() => saveButton.current?.focus({ preventScroll: true }));
  }
  /** Of a device that was saved or copied, what its name would have filled in. A copy's label is the other device's. */
  function cameWith(): Keys {
    const usual = only({ ...named?.legend, ...named?.keys }, (key) => key !== "width");
    return copy?.label === undefined ? usual : { ...usual, label: copy.label };
  }
  function addVariable(words: string): string {
    const name = freeName(nameFrom(words) || "variable", [...taken, ...variables]);
    setVariables([...variables, name]);
    return `@${name}`;
  }
  async function onSubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (isWired && !busy && (await save(`${original ? "Change" : "Add"} ${keys.label ?? id}`))) onSaved();
  }

  const isIdle =
    form.group !== "chip" &&
    form.bindings.length > 0 &&
    !original?.inProfile &&
    ![...form.bindings.map(({ key }) => key), "when", "text"].some((key) => keys[key]);
  const chips = forms.devices.filter(({ kind }) => needs.includes(kind));
  const usable = boards.filter(({ id, enabled }) => enabled || id === keys.board);
  const chipFirst = <ChipFirst board={String(keys.board)} forms={chips} onChoose={onNeed} />;
  const purpose = (
    <Purpose
      wanted={wanted}
      note={noteOn({ ...keys, kind: form.kind }, named)}
      form={form}
      keys={keys}
      original={original}
      problems={problems}
      onPick={pick}
      onChange={set}
    />
  );
  if (chips.length > 0 && missing.length > 0 && usable.length === 1)
    return (
      <div class="form">
        {children}
        {chipFirst}
      </div>
    );
  return (
    <FormContext.Provider
      value={{ functions: forms.functions, addVariable, newVariables: variables.map((name) => `@${name}`) }}
    >
      <form class="device-form" noValidate onSubmit={onSubmit}>
        <div class="form">
          {children}
          {chips.length > 0 && missing.length > 0 ? chipFirst : form.group !== "chip" && purpose}
          {!form.boardless && (
            <section aria-label="Wiring">
              <h3>Where is it wired?</h3>
              {usable.length > 1 && (
                <FieldRow title="Board">
                  <select
                    aria-label="Board"
                    value={String(keys.board)}
                    onChange={({ currentTarget }) =>
                      onChange({ ...withoutWiring(keys, form), board: currentTarget.value }, true)
                    }
                  >
                    {usable.map(({ id, kind }) => (
                      <option key={id} value={id}>{`${id} (${kind})`}</option>
                    ))}
                  </select>
                </FieldRow>
              )}
              {pins.result && (
                <PinFields
                  // A pin that blinks must not go on blinking on another board.
                  key={String(keys.board)}
                  kind={form.kind}
                  keys={keys}
                  pins={pins.result}
                  saved={original?.settings ?? {}}
                  isVirtual={isVirtual}
                  settings={settingsOf({ ...keys, kind: form.kind }, named)}
                  problems={problems}
                  onChange={set}
                />
              )}
              {pins.result && slots.length === 0 && (
                <p class="hint">It has no pins to choose. Wire it as the picture shows.</p>
              )}
              <Problems problems={pins.error ? [{ message: pins.error }] : []} />
            </section>
          )}
          <section aria-label="Options">
            <TextRow
              title="Label"
              value={keys.label}
              onChange={(text) => onChange(withKey(keys, "label", text), false)}
            />
            <TextRow
              title="Group on the panel"
              value={keys.area}
              offers={[...new Set(store.devices.map(({ area }) => area))]}
              onChange={(text) => onChange(withKey(keys, "area", text), false)}
            />
            <Fields fields={options} values={keys} problems={problems} onChange={set} />
          </section>
          {form.group === "chip"
            ? purpose
            : form.bindings.length > 0 && (
                <Whens
                  form={form}
                  value={(keys.when ?? []) as Keys[]}
                  problems={problemsAt(problems, "when")}
                  onChange={(when) => set("when", when.length > 0 ? when : undefined)}
                />
              )}
        </div>
        <Circuit keys={{ kind: form.kind, ...(board && { board: board.id }), ...wiring }} />
        <div class="tools footer">
          <div>
            <Problems problems={[...others, ...(isBound(keys, form) ? warnings : [])]} />
            {others.length < saving.problems.length && <p class="problem">Mend what is marked above.</p>}
            {isWired && isIdle && (
              <p class="problem">{`It ${form.group === "output" ? "shows" : "does"} nothing yet. Search for it above, or save it now and choose later.`}</p>
            )}
            {missing.length > 0 && chips.length === 0 && (
              <p class="hint">{`Choose ${missing.length > 1 ? "its pins" : "its pin"}, under “Where is it wired?”`}</p>
            )}
          </div>
          <button ref={saveButton} type="submit" class="action main" aria-disabled={!isWired || busy}>
            {busy ? "Saving…" : "Save"}
          </button>
        </div>
      </form>
    </FormContext.Provider>
  );
}
