import type { VNode } from "preact";
import type { Keys, Setting } from "../../../editor/call.ts";
import type { DeviceForm, Field } from "../../../editor/forms/mod.ts";
import type { Problem } from "../../../editor/saving/changes.ts";
import { Adder, BindingRows } from "./binding.tsx";
import { isWiring, withKey } from "./draft.ts";
import { FieldRow, Problems, problemsAt } from "./fields.tsx";
import { RemoveButton, SettingControl } from "./setting.tsx";
import { ValueField } from "./value_field.tsx";

interface Props<Value> {
  readonly form: DeviceForm;
  readonly value: Value;
  readonly problems: readonly Problem[];
  onChange(value: Value): void;
}

/** Something to start from, so that an option that has been added is shown. */
function firstValue({ usual, shape }: Field): Setting {
  if (shape.type === "boolean") return usual !== true;
  return usual ?? (shape.type === "choice" ? (shape.choices[0] ?? "") : "");
}

function When({ form, value, problems, onChange }: Props<Keys>): VNode {
  const set = (key: string, next: Setting | undefined): void => onChange(withKey(value, key, next));
  const options = form.fields.filter((field) => !isWiring(field) && field.shape.type !== "other");
  function add(key: string): void {
    const option = options.find((field) => field.key === key);
    set(key, option ? firstValue(option) : "");
  }
  return (
    <>
      <FieldRow title="While">
        <ValueField
          is="a condition"
          label="While"
          text={String(value.if ?? "")}
          problems={problemsAt(problems, "if")}
          onChange={(text) => set("if", text)}
        />
      </FieldRow>
      <BindingRows kind={form.kind} fields={form.bindings} keys={value} problems={problems} onChange={set} />
      {options
        .filter(({ key }) => key in value)
        .map(({ key, title, shape }) => (
          <FieldRow key={key} title={title} problems={problemsAt(problems, key)}>
            <div class="line">
              <SettingControl
                shape={shape}
                label={title}
                value={value[key] === "" ? undefined : value[key]}
                onChange={(next = "") => set(key, next)}
              />
              <RemoveButton label={title} onClick={() => set(key, undefined)} />
            </div>
          </FieldRow>
        ))}
      <Problems problems={problems.filter(({ path }) => path.length === 0)} />
      <Adder
        label="What differs then…"
        offers={[...form.bindings, ...options].filter(({ key }) => !(key in value))}
        onAdd={add}
      />
    </>
  );
}

/** A device's `when` tables. */
export function Whens({ form, value, problems, onChange }: Props<readonly Keys[]>): VNode {
  return (
    <section aria-label="Special cases">
      {value.length > 0 && <h3>Special cases</h3>}
      {value.length > 1 && <p class="hint">The first case that holds is used.</p>}
      {value.map((table, index) => (
        <fieldset key={index} class="form when" aria-label={`Case ${index + 1}`}>
          <div class="tools">
            <h2>Case {index + 1}</h2>
            {index > 0 && (
              <button
                type="button"
                class="remove"
                aria-label={`Move case ${index + 1} up`}
                title="Move up"
                onClick={() => onChange(value.toSpliced(index - 1, 2, table, value[index - 1] ?? {}))}
              >
                ↑
              </button>
            )}
            <RemoveButton label={`case ${index + 1}`} onClick={() => onChange(value.toSpliced(index, 1))} />
          </div>
          <When
            form={form}
            value={table}
            problems={problemsAt(problems, index)}
            onChange={(next) => onChange(value.with(index, next))}
          />
        </fieldset>
      ))}
      <button type="button" class="name" onClick={() => onChange([...value, { if: "" }])}>
        + Do something else while a condition holds…
      </button>
    </section>
  );
}
