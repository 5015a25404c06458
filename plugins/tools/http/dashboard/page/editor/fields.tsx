import type { ComponentChildren, VNode } from "preact";
import type { Keys, Setting } from "../../../editor/call.ts";
import type { Field } from "../../../editor/forms/mod.ts";
import type { Problem } from "../../../editor/saving/changes.ts";
import { SettingControl } from "./setting.tsx";

/** Those under a key, with their paths going on from it. */
export const problemsAt = (problems: readonly Problem[], ...keys: readonly (string | number)[]): Problem[] =>
  problems.flatMap((problem) =>
    keys.every((key, at) => problem.path[at] === key) ? { ...problem, path: problem.path.slice(keys.length) } : [],
  );

export const sentence = (text: string): string =>
  `${text.charAt(0).toUpperCase()}${text.slice(1)}${/[.?!]$/.test(text) ? "" : "."}`;

export function Problems({ problems }: { problems: readonly Pick<Problem, "message">[] }): VNode {
  return (
    <>
      {problems.map(({ message }) => (
        <p key={message} class="problem" role="alert">
          {sentence(message)}
        </p>
      ))}
    </>
  );
}

interface RowProps {
  readonly title: string;
  readonly help?: string | undefined;
  readonly problems?: readonly Problem[];
  readonly children: ComponentChildren;
}

/** A title, its control, and what is wrong with it. The control names itself, since there may be several. */
export function FieldRow({ title, help, problems = [], children }: RowProps): VNode {
  return (
    <div class="field">
      <span class="title">{title}</span>
      <div>
        {children}
        {help && <p class="hint">{help}</p>}
        <Problems problems={problems} />
      </div>
    </div>
  );
}

interface Props {
  readonly fields: readonly Field[];
  readonly values: Keys;
  /** Their paths begin at the key. */
  readonly problems?: readonly Problem[];
  onChange(key: string, value: Setting | undefined): void;
}

/** A kind's options. Those that few need are folded away, unless they are given. */
export function Fields({ fields, values, problems = [], onChange }: Props): VNode {
  const row = ({ key, title, help, shape, usual }: Field): VNode => (
    <FieldRow key={key} title={title} help={help} problems={problemsAt(problems, key)}>
      <SettingControl
        shape={shape}
        label={title}
        value={values[key]}
        usual={usual}
        onChange={(value) => onChange(key, value)}
      />
    </FieldRow>
  );
  const shown = fields.filter(({ key, shape }) => shape.type !== "other" || key in values);
  const more = shown.filter(({ advanced }) => advanced);
  const given = more.filter(({ key }) => key in values).length;
  const hasProblem = more.some(({ key }) => problemsAt(problems, key).length > 0);
  return (
    <>
      {shown.filter(({ advanced }) => !advanced).map(row)}
      {more.length > 0 && (
        <details open={hasProblem || undefined}>
          <summary>More options{given > 0 && ` (${given} set)`}</summary>
          <div class="form">{more.map(row)}</div>
        </details>
      )}
    </>
  );
}
