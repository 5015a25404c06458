// What a press or a click sends: one command, or a list of commands, pauses and conditions.
import type { ComponentChildren, VNode } from "preact";
import type { Keys, Setting } from "../../../editor/call.ts";
import type { Problem } from "../../../editor/saving/changes.ts";
import { Problems, problemsAt } from "./fields.tsx";
import { NameField } from "./name_field.tsx";
import { fromList, listOf, RemoveButton, SettingControl } from "./setting.tsx";
import { ValueField } from "./value_field.tsx";

interface Props {
  readonly label: string;
  readonly value: Setting | undefined;
  readonly problems: readonly Problem[];
  readonly children?: ComponentChildren;
  onChange(value: Setting | undefined): void;
}

const NEW_STEPS: readonly (readonly [string, Setting])[] = [
  ["+ command", ""],
  ["+ pause", { pause: 200 }],
  // biome-ignore lint/suspicious/noThenProperty: the rig's own word
  ["+ only if…", { if: "", then: "" }],
];

function Branches({ label, value, problems, children, onChange }: Props): VNode {
  const step = value as Keys;
  function set(key: string, next: Setting | undefined): void {
    const { [key]: _, ...others } = step;
    onChange(next === undefined && key === "else" ? others : { ...step, [key]: next ?? "" });
  }
  const branch = (key: string): VNode => (
    <ActionField
      label={`${label}: ${key}`}
      value={step[key]}
      problems={problemsAt(problems, key)}
      onChange={(next) => set(key, next)}
    />
  );
  return (
    <div class="branches">
      <p class="joiner">if</p>
      <ValueField
        is="a condition"
        label={`${label}: if`}
        text={String(step.if)}
        problems={problemsAt(problems, "if")}
        onChange={(text) => set("if", text)}
      >
        {children}
      </ValueField>
      <p class="joiner">then</p>
      {branch("then")}
      {step.else === undefined ? (
        <button type="button" class="name" onClick={() => set("else", "")}>
          + otherwise…
        </button>
      ) : (
        <>
          <p class="joiner">otherwise</p>
          {branch("else")}
        </>
      )}
    </div>
  );
}

function Step(props: Props): VNode {
  const { label, value, problems, children, onChange } = props;
  if (typeof value !== "object") return <NameField takes="command" {...props} text={String(value ?? "")} />;
  if (Array.isArray(value)) return <ActionField {...props} />;
  const step = value as Keys;
  if (step.if !== undefined) return <Branches {...props} />;
  if (step.code !== undefined)
    return (
      <div class="branches">
        <NameField
          takes="control"
          label={`${label}: code`}
          text={String(step.code)}
          problems={problems}
          onChange={(code) => onChange({ ...step, code })}
        >
          {children}
        </NameField>
        <p class="joiner">with @ as</p>
        <NameField
          takes="value"
          label={`${label}: value`}
          text={String(step.value)}
          problems={[]}
          onChange={(text) => onChange({ ...step, value: text })}
        />
      </div>
    );
  return (
    <div>
      <div class="line">
        <span class="joiner">wait</span>
        <SettingControl
          shape={{ type: "number", min: 0, whole: true }}
          label={`${label}: milliseconds`}
          value={step.pause === "" ? undefined : step.pause}
          onChange={(pause = "") => onChange({ pause })}
        />
        <span class="joiner">ms</span>
        {children}
      </div>
      <Problems problems={problems} />
    </div>
  );
}

export function ActionField({ label, value, problems, onChange }: Props): VNode {
  const steps = value === undefined ? [""] : listOf(value);
  const set = (next: readonly Setting[]): void => onChange(fromList(next));
  return (
    <div class="action-steps">
      {steps.map((step, index) => {
        const name = index > 0 ? `${label} ${index + 1}` : label;
        return (
          <Step
            key={index}
            label={name}
            value={step}
            problems={Array.isArray(value) ? problemsAt(problems, index) : problems}
            onChange={(next) => set(next === undefined ? steps.toSpliced(index, 1) : steps.with(index, next))}
          >
            {index > 0 && (
              <button
                type="button"
                class="remove"
                aria-label={`Move ${name} up`}
                title="Move up"
                onClick={() => set(steps.toSpliced(index - 1, 2, step, steps[index - 1] ?? ""))}
              >
                ↑
              </button>
            )}
            <RemoveButton label={name} onClick={() => set(steps.toSpliced(index, 1))} />
          </Step>
        );
      })}
      {Array.isArray(value) && <Problems problems={problems.filter(({ path }) => path.length === 0)} />}
      <p>
        {NEW_STEPS.map(([words, step]) => (
          <button
            key={words}
            type="button"
            class="name"
            onClick={() => set([...steps.filter((one) => one !== "" || step === ""), step])}
          >
            {words}
          </button>
        ))}
      </p>
    </div>
  );
}
