import type { ComponentChildren, VNode } from "preact";
import { useContext, useState } from "preact/hooks";
import type { BindingField } from "../../../editor/forms/mod.ts";
import type { Problem } from "../../../editor/saving/changes.ts";
import { CodeBox } from "./code_box.tsx";
import { Problems } from "./fields.tsx";
import { FormContext } from "./form_context.ts";
import { NameSearch } from "./name_search.tsx";
import { inWords, useReading } from "./readings.ts";
import { useAnswer } from "./use_answer.ts";

const TYPING_MS = 200;

export interface TextProps {
  readonly label: string;
  readonly text: string;
  readonly problems: readonly Problem[];
  /** More buttons. */
  readonly children?: ComponentChildren;
  onChange(text: string): void;
}

/** One name, command or expression: typed, or found by a search. A value shows what it comes to now. */
export function NameField({
  takes,
  label,
  text,
  problems,
  children,
  onChange,
}: TextProps & Pick<BindingField, "takes">): VNode {
  const [searching, setSearching] = useState(text === "");
  const { addVariable, newVariables } = useContext(FormContext);
  const isSaved = !newVariables.some((name) => text.includes(name));
  const reading = useReading(takes === "value" && isSaved ? text : "");
  const known = useAnswer("lookUp", text ? { name: text, wanted: { takes } } : undefined, { delay: TYPING_MS }).result;
  const [mistake] = reading?.mistake
    ? [{ message: reading.mistake, offset: reading.offset }]
    : text === ""
      ? []
      : problems;
  function pick(name: string): void {
    onChange(name);
    setSearching(false);
  }
  const onVariable = (words: string): void => pick(`${addVariable(words)}${takes === "command" ? "=1" : ""}`);
  const search = <NameSearch wanted={{ takes }} onPick={(found) => pick(found.text)} onVariable={onVariable} />;
  if (searching && text === "")
    return (
      <div class="line">
        <div class="condition">
          {search}
          <button type="button" class="name" onClick={() => setSearching(false)}>
            Type or paste it instead
          </button>
        </div>
        {children}
      </div>
    );
  return (
    <div class="name-field">
      <div class="line">
        <CodeBox label={label} text={text} mistakeAt={mistake && (mistake.offset ?? 0)} onChange={pick} />
        <button
          type="button"
          class="action"
          aria-label={`Find: ${label}`}
          aria-expanded={searching}
          onClick={() => setSearching(!searching)}
        >
          Find
        </button>
        {children}
      </div>
      {known?.name === text && <p class="hint">{known.description}</p>}
      {reading && !mistake && (
        <p class="hint">
          Now: <output>{inWords(reading.value)}</output>
        </p>
      )}
      <Problems problems={mistake ? [mistake] : []} />
      {searching && search}
    </div>
  );
}
