import type { VNode } from "preact";
import { useState } from "preact/hooks";
import {
  type Comparison,
  type Condition,
  conditionText,
  hasValue,
  parseCondition,
  TESTS,
  type Test,
} from "./conditions.ts";
import { Problems } from "./fields.tsx";
import { NameField, type TextProps } from "./name_field.tsx";
import { inWords, useReading } from "./readings.ts";
import { RemoveButton } from "./setting.tsx";

function ComparisonRow(props: {
  label: string;
  row: Comparison;
  onChange(row: Comparison): void;
  onRemove: (() => void) | undefined;
}): VNode {
  const { label, row, onChange, onRemove } = props;
  return (
    <div class="comparison">
      <NameField
        takes="value"
        label={label}
        text={row.name}
        problems={[]}
        onChange={(name) => onChange({ ...row, name })}
      />
      <div class="line">
        <select
          aria-label={`${label}: test`}
          value={row.test}
          onChange={({ currentTarget }) => onChange({ ...row, test: currentTarget.value as Test })}
        >
          {Object.entries(TESTS).map(([test, words]) => (
            <option key={test} value={test}>
              {words}
            </option>
          ))}
        </select>
        {hasValue(row.test) && (
          <input
            class="short"
            aria-label={`${label}: value`}
            placeholder="0"
            value={row.value}
            onInput={({ currentTarget }) => onChange({ ...row, value: currentTarget.value })}
          />
        )}
        {onRemove && <RemoveButton label={label} onClick={onRemove} />}
      </div>
    </div>
  );
}

function ConditionForm({
  label,
  condition,
  onChange,
}: {
  label: string;
  condition: Condition;
  onChange(next: Condition): void;
}): VNode {
  const { rows, joiner } = condition;
  const add = (word: Condition["joiner"]): VNode => (
    <button
      type="button"
      class="name"
      onClick={() => onChange({ joiner: word, rows: [...rows, { name: "", test: "", value: "" }] })}
    >
      + {word}…
    </button>
  );
  return (
    <>
      {rows.map((row, index) => (
        <div key={index}>
          {index > 0 && <p class="joiner">{joiner}</p>}
          <ComparisonRow
            label={index > 0 ? `${label} ${index + 1}` : label}
            row={row}
            onChange={(next) => onChange({ joiner, rows: rows.with(index, next) })}
            onRemove={rows.length > 1 ? () => onChange({ joiner, rows: rows.toSpliced(index, 1) }) : undefined}
          />
        </div>
      ))}
      {(rows.length === 1 || joiner === "and") && add("and")}
      {(rows.length === 1 || joiner === "or") && add("or")}
    </>
  );
}

/** A value. One that is, or may be, a condition can be given in a form too. */
export function ValueField({ is, ...props }: TextProps & { is: "a condition" | "on or off" | "anything" }): VNode {
  const { label, text, problems, children, onChange } = props;
  const parsed = parseCondition(text);
  const isCompared = (parsed?.rows.length ?? 0) > 1 || Boolean(parsed?.rows[0]?.test);
  // The form keeps rows that are not filled in yet, which the text leaves out.
  const [form, setForm] = useState(is === "a condition" || isCompared ? parsed : undefined);
  const reading = useReading(form && isCompared ? text : "");
  const shown = form && (conditionText(form) === text ? form : parsed);
  if (shown === undefined)
    return (
      <>
        <NameField takes="value" {...props} />
        {parsed && text !== "" && (is !== "anything" || isCompared) && (
          <button type="button" class="name" onClick={() => setForm(parsed)}>
            Compare it…
          </button>
        )}
      </>
    );
  function set(next: Condition): void {
    setForm(next);
    onChange(conditionText(next));
  }
  return (
    <div class="line">
      <div class="condition">
        <ConditionForm label={label} condition={shown} onChange={set} />
        <button type="button" class="name" onClick={() => setForm(undefined)}>
          Type it as a formula
        </button>
        {reading?.value !== undefined && (
          <p class="hint">
            The condition is now: <output>{inWords(reading.value)}</output>
          </p>
        )}
        <Problems problems={text === "" || !isCompared ? [] : problems} />
      </div>
      {children}
    </div>
  );
}
