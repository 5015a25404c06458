import type { VNode } from "preact";
import { useContext, useId, useRef, useState } from "preact/hooks";
import type { Found } from "../../../editor/names/mod.ts";
import { completingAt } from "./completion.ts";
import { FormContext } from "./form_context.ts";
import { Results, steer } from "./name_search.tsx";
import { useAnswer } from "./use_answer.ts";

const MOST_OFFERED = 8;

interface Props {
  readonly label: string;
  readonly text: string;
  /** Where its mistake begins. */
  readonly mistakeAt?: number | undefined;
  onChange(text: string): void;
}

/** The text, with the word at an offset underlined. It lies behind the box, and gives it its height. */
function Backdrop({ text, mistakeAt }: Pick<Props, "text" | "mistakeAt">): VNode {
  const from = Math.min(mistakeAt ?? text.length, Math.max(0, text.length - Number(mistakeAt !== undefined)));
  const wrong = mistakeAt === undefined ? "" : (/^(\{[^{}]*\}?|[^\s{]+|.)/s.exec(text.slice(from))?.[0] ?? "");
  return (
    <pre aria-hidden="true">
      {text.slice(0, from)}
      {wrong && <u>{wrong}</u>}
      {`${text.slice(from + wrong.length)} `}
    </pre>
  );
}

/** A name, a command or an expression, as it is typed. After a { it offers names, and after some letters functions. */
export function CodeBox({ label, text, mistakeAt, onChange }: Props): VNode {
  const [caret, setCaret] = useState<number>();
  const [active, setActive] = useState(0);
  const [id, box] = [useId(), useRef<HTMLTextAreaElement>(null)];
  const { functions } = useContext(FormContext);
  const at = caret === undefined ? undefined : completingAt(text, caret);
  const wanted = { takes: "value" } as const;
  const names =
    useAnswer("search", at?.of === "name" ? { words: at.typed, wanted } : undefined, { delay: 80 }).result?.found ?? [];
  const calls = functions
    .filter(([name]) => at?.of === "function" && name.toLowerCase().startsWith(at.typed.toLowerCase()))
    .map(
      ([name, example]): Found => ({
        name,
        description: example,
        source: "a function",
        text: name,
        keys: {},
        legend: {},
        readable: false,
      }),
    );
  const offered = (at?.of === "name" ? names.filter(({ name }) => !/[{}]/.test(name)) : calls).slice(0, MOST_OFFERED);

  function complete({ name }: Found): void {
    if (at === undefined) return;
    const start = text.slice(0, at.from) + (at.of === "name" ? `{${name}}` : `${name}(`);
    onChange(start + text.slice(at.to));
    setCaret(undefined);
    requestAnimationFrame(() => {
      box.current?.focus();
      box.current?.setSelectionRange(start.length, start.length);
    });
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (steer(event, offered.length, active, { move: setActive, pick: (index) => complete(offered[index] as Found) }))
      return;
    const closesList = event.key === "Escape" && offered.length > 0;
    const saves = event.key === "Enter" && !event.shiftKey;
    if (closesList || saves) event.preventDefault();
    if (closesList) setCaret(undefined);
    if (saves) box.current?.form?.requestSubmit();
  }
  return (
    <div class="code">
      <div class="code-box">
        <Backdrop text={text} mistakeAt={mistakeAt} />
        <textarea
          ref={box}
          rows={1}
          aria-label={label}
          aria-invalid={mistakeAt !== undefined}
          aria-controls={id}
          aria-activedescendant={offered.length > 0 ? `${id}-${active}` : undefined}
          spellcheck={false}
          autocapitalize="off"
          value={text}
          onKeyDown={onKeyDown}
          onInput={({ currentTarget }) => {
            onChange(currentTarget.value);
            setCaret(currentTarget.selectionStart);
            setActive(0);
          }}
        />
      </div>
      {offered.length > 0 && <Results id={id} found={offered} active={active} onPick={complete} />}
    </div>
  );
}
