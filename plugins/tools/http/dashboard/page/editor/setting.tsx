// The control for one setting, by its shape.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Setting } from "../../../editor/call.ts";
import type { Shape } from "../../../editor/forms/mod.ts";

export interface SettingProps {
  readonly shape: Shape;
  readonly label: string;
  readonly value: Setting | undefined;
  /** What it is while it is left out. */
  readonly usual?: Setting | undefined;
  onChange(value: Setting | undefined): void;
}

/** So few whole numbers are quicker to pick than to type, on a tablet. */
const MOST_LISTED = 20;

/** The way back from `listOf`. A lone list of steps stays in its list, or it would be taken for a list of modes. */
export const fromList = (list: readonly Setting[]): Setting | undefined =>
  list.length > 1 || Array.isArray(list[0]) ? list : list[0];

export const listOf = (value: Setting | undefined): readonly Setting[] =>
  Array.isArray(value) ? value : value === undefined ? [] : [value];

/** A number with a point or a comma is a number. Anything else stays as typed, for the check to speak of. */
function parsed(text: string, { type }: Shape): Setting | undefined {
  if (text === "") return undefined;
  if (type === "text") return text;
  if (type === "any" && /^(true|false)$/.test(text)) return text === "true";
  const number = /^-?[1-9]\d{0,2},\d{3}$/.test(text.trim())
    ? Number.NaN
    : Number(text.trim().replace(",", ".") || Number.NaN);
  return Number.isFinite(number) ? number : text;
}

function Typed({ shape, label, value, usual, onChange }: SettingProps): VNode {
  // What is typed on the way to a number, such as "0.", must not be tidied under the caret.
  const [typed, setTyped] = useState("");
  const text = parsed(typed, shape) === value ? typed : String(value ?? "");
  const isUnsigned = shape.type === "number" && (shape.min ?? -1) >= 0;
  return (
    <input
      class={shape.type === "text" ? undefined : "short"}
      aria-label={label}
      inputMode={isUnsigned ? "decimal" : undefined}
      placeholder={usual === undefined ? undefined : String(usual)}
      value={text}
      onInput={({ currentTarget: { value: now } }) => {
        setTyped(now);
        onChange(parsed(now, shape));
      }}
    />
  );
}

function Choice({
  label,
  value,
  usual,
  onChange,
  choices,
}: SettingProps & { choices: readonly (string | number)[] }): VNode {
  const chosen = choices.findIndex((choice) => String(choice).toLowerCase() === String(value ?? usual).toLowerCase());
  function onPick({ currentTarget }: { currentTarget: HTMLSelectElement }): void {
    onChange(choices[Number(currentTarget.value)]);
  }
  return (
    <select aria-label={label} value={chosen} onChange={onPick}>
      {usual === undefined && <option value={-1}>not set</option>}
      {choices.map((choice, index) => (
        <option key={choice} value={index}>
          {choice}
        </option>
      ))}
    </select>
  );
}

function Tuple({ label, value, usual, onChange, items }: SettingProps & { items: readonly Shape[] }): VNode {
  const [now, usually] = [listOf(value), listOf(usual)];
  function set(index: number, entry: Setting | undefined): void {
    const next = items.map((_, at) => (at === index ? entry : now[at]) ?? (now.length > 0 ? "" : (usually[at] ?? "")));
    onChange(next.every((one) => one === "") ? undefined : next);
  }
  return (
    <span class="tools">
      {items.map((item, index) => (
        <SettingControl
          key={index}
          shape={item}
          label={`${label} ${index + 1}`}
          value={now[index] === "" ? undefined : now[index]}
          usual={usually[index]}
          onChange={(entry) => set(index, entry)}
        />
      ))}
    </span>
  );
}

export function RemoveButton({ label, onClick }: { label: string; onClick(): void }): VNode {
  return (
    <button type="button" class="remove" aria-label={`Remove ${label}`} title="Remove" onClick={onClick}>
      ×
    </button>
  );
}

function List({ label, value, onChange, item }: SettingProps & { item: Shape }): VNode {
  const now = listOf(value);
  const set = (next: readonly Setting[]): void => onChange(next.length > 0 ? next : undefined);
  const blank = item.type === "tuple" ? item.items.map(() => "") : item.type === "boolean" ? false : "";
  return (
    <span class="tools">
      {now.map((entry, index) => (
        <span key={index} class="entry">
          <SettingControl
            shape={item}
            label={`${label} ${index + 1}`}
            value={entry === "" ? undefined : entry}
            onChange={(next) => set(now.with(index, next ?? blank))}
          />
          <RemoveButton label={`${label} ${index + 1}`} onClick={() => set(now.toSpliced(index, 1))} />
        </span>
      ))}
      <button type="button" class="action" aria-label={`Add to ${label}`} onClick={() => set([...now, blank])}>
        Add
      </button>
    </span>
  );
}

function Either({ one, list, ...props }: SettingProps & { one: Shape; list: Shape }): VNode {
  const { value, onChange } = props;
  const isList = Array.isArray(value) && (one.type !== "tuple" || Array.isArray(value[0]));
  return (
    <span class="tools">
      <SettingControl {...props} shape={isList ? list : one} />
      {!isList && value !== undefined && (
        <button type="button" class="name" onClick={() => onChange([value, value])}>
          Make it a list
        </button>
      )}
    </span>
  );
}

export function SettingControl(props: SettingProps): VNode {
  const { shape, label, value, usual, onChange } = props;
  switch (shape.type) {
    case "boolean":
      return (
        <input
          type="checkbox"
          aria-label={label}
          checked={(value ?? usual) === true}
          onChange={({ currentTarget }) => onChange(currentTarget.checked)}
        />
      );
    case "choice":
      return <Choice {...props} choices={shape.choices} />;
    case "number": {
      const { min = -Infinity, max = Infinity, whole } = shape;
      if (!whole || max - min > MOST_LISTED) return <Typed {...props} />;
      return <Choice {...props} choices={Array.from({ length: max - min + 1 }, (_, at) => min + at)} />;
    }
    case "tuple":
      return <Tuple {...props} items={shape.items} />;
    case "list":
      return <List {...props} item={shape.item} />;
    case "either":
      return <Either {...props} one={shape.one} list={shape.list} />;
    case "other":
      return <span class="hint">This is set in the rig file, by hand.</span>;
    default:
      return <Typed {...props} />;
  }
}
