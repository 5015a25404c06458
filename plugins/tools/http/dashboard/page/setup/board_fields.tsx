import type { VNode } from "preact";
import type { BoardKind } from "../../../editor/setup/shapes.ts";
import { FieldRow } from "../editor/fields.tsx";
import { sameName } from "./common.tsx";

interface Props {
  readonly value: string;
  onChange(value: string): void;
}

export function KindField({ kinds, value, onChange }: Props & { kinds: readonly BoardKind[] }): VNode {
  return (
    <FieldRow title="Kind of board">
      <select
        aria-label="Kind of board"
        required
        value={value}
        onChange={(event) => onChange(event.currentTarget.value)}
      >
        {value === "" && <option value="">Choose…</option>}
        {kinds.map(({ kind, title }) => (
          <option key={kind} value={kind}>
            {title}
          </option>
        ))}
      </select>
    </FieldRow>
  );
}

interface TextProps extends Props {
  readonly title: string;
  readonly help: string;
  readonly placeholder?: string;
  readonly required?: boolean;
}

/** For a name or an address, which a phone must not correct. */
export function TextField({ title, help, value, onChange, ...rest }: TextProps): VNode {
  return (
    <FieldRow title={title} help={help}>
      <input
        {...rest}
        aria-label={title}
        autocapitalize="none"
        autocomplete="off"
        spellcheck={false}
        maxLength={200}
        value={value}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </FieldRow>
  );
}

export const NameField = (props: Props): VNode => (
  <TextField {...props} required title="Name" help="A short one, such as main or overhead." />
);

/** Gives the name, if a board can store it and no other has it. */
export function checkedName(typed: string, taken: readonly string[]): string {
  const name = typed.trim().replaceAll(/\s+/g, "-");
  if (!/^[\w.-]{1,24}$/.test(name)) throw new Error("A board's name is up to 24 plain letters, digits and hyphens");
  if (taken.some((other) => sameName(other, name)))
    throw new Error(`Another board is called ${name}. Give each its own name`);
  return name;
}
