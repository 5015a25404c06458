// What a device is bound to: a field for each key that is given, and a way to add another.
import type { VNode } from "preact";
import type { Keys, Setting } from "../../../editor/call.ts";
import type { BindingField } from "../../../editor/forms/mod.ts";
import type { Problem } from "../../../editor/saving/changes.ts";
import { ActionField } from "./action_field.tsx";
import { FieldRow, problemsAt } from "./fields.tsx";
import { NameField } from "./name_field.tsx";
import { fromList, listOf, RemoveButton } from "./setting.tsx";
import { ValueField } from "./value_field.tsx";

interface EntryProps {
  readonly kind: string;
  readonly field: BindingField;
  readonly label: string;
  readonly value: Setting;
  readonly problems: readonly Problem[];
  onChange(value: Setting | undefined): void;
}

function Entry({ kind, field: { key, takes }, ...props }: EntryProps): VNode {
  if (takes === "command") return <ActionField {...props} />;
  const remove = <RemoveButton label={props.label} onClick={() => props.onChange(undefined)} />;
  return takes === "value" ? (
    <ValueField
      is={kind === "lamp" || /^(power|test|shift|centres)$/.test(key) ? "on or off" : "anything"}
      {...props}
      text={String(props.value)}
    >
      {remove}
    </ValueField>
  ) : (
    <NameField takes={takes} {...props} text={String(props.value)}>
      {remove}
    </NameField>
  );
}

/** A key that has an entry for each mode, position or field. `each` is the word for those. */
function Entries({ each, ...props }: EntryProps & { each: string }): VNode {
  const { label, value, problems, onChange } = props;
  const entries = listOf(value);
  const set = (next: readonly Setting[]): void => onChange(fromList(next));
  return (
    <>
      {entries.map((entry, index) => (
        <div key={index}>
          {entries.length > 1 && <p class="joiner">{`${each} ${index + 1}`}</p>}
          <Entry
            {...props}
            label={entries.length > 1 ? `${label}, ${each} ${index + 1}` : label}
            value={entry}
            problems={
              Array.isArray(value)
                ? [...problemsAt(problems, index), ...problems.filter(({ path }) => index === 0 && path.length === 0)]
                : problems
            }
            onChange={(next) => set(next === undefined ? entries.toSpliced(index, 1) : entries.with(index, next))}
          />
        </div>
      ))}
      <button type="button" class="name" onClick={() => set([...entries, ""])}>
        + another {each}
      </button>
    </>
  );
}

/** A list from which picking one thing adds it. */
export function Adder({
  label,
  offers,
  onAdd,
}: {
  label: string;
  offers: readonly { key: string; title: string }[];
  onAdd(key: string): void;
}): VNode | null {
  // On Windows the arrow keys pick as they move, so a list of buttons suits the keyboard better than a select.
  return offers.length === 0 ? null : (
    <details class="adder">
      <summary>{label}</summary>
      <div class="tools">
        {offers.map(({ key, title }) => (
          <button
            key={key}
            type="button"
            class="action"
            onClick={({ currentTarget }) => {
              currentTarget.closest("details")?.removeAttribute("open");
              onAdd(key);
            }}
          >
            {title}
          </button>
        ))}
      </div>
    </details>
  );
}

interface Props {
  readonly kind: string;
  readonly fields: readonly BindingField[];
  readonly keys: Keys;
  readonly problems: readonly Problem[];
  onChange(key: string, value: Setting | undefined): void;
}

const EACH: Readonly<Record<string, string>> = { encoder: "mode", lcd: "value", "analog-buttons": "button" };

export function BindingRows({ kind, fields, keys, problems, onChange }: Props): VNode {
  return (
    <>
      {fields.map((field) => {
        const { key, title, help, many } = field;
        const value = keys[key];
        if (value === undefined) return null;
        const props = {
          kind,
          field,
          label: title,
          value,
          problems: problemsAt(problems, key),
          onChange: (next?: Setting) => onChange(key, next),
        };
        return (
          <FieldRow key={key} title={title} help={help}>
            {many ? <Entries {...props} each={EACH[kind] ?? "position"} /> : <Entry {...props} />}
          </FieldRow>
        );
      })}
    </>
  );
}
