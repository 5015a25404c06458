import type { VNode } from "preact";
import { useEffect, useId, useRef, useState } from "preact/hooks";
import type { Found, Wanted } from "../../../editor/names/mod.ts";
import { Problems } from "./fields.tsx";
import { inWords, useReading } from "./readings.ts";
import { useAnswer } from "./use_answer.ts";

const TYPING_MS = 100;
/** Each one that is shown live stays subscribed in the simulator. */
const MOST_LIVE = 8;

function Live({ name, unit }: Found): VNode {
  const value = useReading(name)?.value;
  return <output>{value !== undefined && inWords(value, unit)}</output>;
}

interface ResultsProps {
  readonly id: string;
  readonly found: readonly Found[];
  readonly active: number;
  onPick(found: Found): void;
}

export function Results({ id, found, active, onPick }: ResultsProps): VNode {
  useEffect(() => document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: "nearest" }), [active]);
  return (
    <div id={id} class="results" role="listbox" aria-label="Names that were found">
      {found.map((one, index) => (
        <button
          key={one.source + one.name}
          id={`${id}-${index}`}
          type="button"
          role="option"
          tabIndex={-1}
          aria-selected={index === active}
          onPointerDown={(event) => event.pointerType === "mouse" && event.preventDefault()}
          onClick={() => onPick(one)}
        >
          <span>{one.description || one.name}</span>
          {one.readable && index < MOST_LIVE && <Live {...one} />}
          <small>
            <code>{one.name.slice(0, 200)}</code> {one.source}
          </small>
        </button>
      ))}
    </div>
  );
}

/** The arrow keys and Enter, for a list below a text box. It says whether it took the key. */
export function steer(
  event: KeyboardEvent,
  count: number,
  active: number,
  to: { move(index: number): void; pick(index: number): void },
): boolean {
  const way = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (count === 0 || (way === undefined && event.key !== "Enter")) return false;
  event.preventDefault();
  if (way === undefined) to.pick(Math.min(active, count - 1));
  else to.move((active + way + count) % count);
  return true;
}

const STAGES = {
  starting: "Asking the simulator for its names…",
  learning: "Touch nothing for five seconds, while Cockpit learns what moves by itself.",
  ready: "Now click the switch in the simulator's own cockpit.",
};

interface Props {
  readonly wanted: Wanted;
  /** Offers a new variable by the words that are typed. */
  onVariable?: ((words: string) => void) | undefined;
  onPick(found: Found): void;
}

/** One search box over the standard names, the simulator's own, the user's lists and the rig's. */
export function NameSearch({ wanted, onPick, onVariable }: Props): VNode {
  const [words, setWords] = useState("");
  const [watching, setWatching] = useState(false);
  const [active, setActive] = useState(0);
  /** Enter was pressed before the answer came. */
  const [hurried, setHurried] = useState(false);
  const [id, box] = [useId(), useRef<HTMLInputElement>(null)];
  // Of two that appear together, the first takes the keyboard.
  useEffect(() => (document.activeElement?.role === "combobox" ? undefined : box.current?.focus()), []);
  const search = useAnswer("search", words.trim() ? { words, wanted } : undefined, { delay: TYPING_MS });
  const watch = useAnswer("whatWasThat", watching ? { wanted } : undefined);
  const found = (watching ? watch.report?.found : search.result?.found) ?? [];
  const pick = (index: number): void => found[index] && onPick(found[index]);
  useEffect(() => {
    if (!hurried || search.waiting) return;
    setHurried(false);
    pick(0);
  });
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Enter") event.preventDefault();
    if (event.key === "Enter" && search.waiting) setHurried(true);
    else steer(event, found.length, active, { move: setActive, pick });
  }
  const isEmpty = !watching && search.result !== undefined && !search.waiting && found.length === 0;
  const messages = [watching ? watch.error : search.error, ...(search.result?.warnings ?? [])].flatMap((message) =>
    message ? { message } : [],
  );
  return (
    <div class="search">
      <div class="tools">
        <input
          ref={box}
          role="combobox"
          aria-label="Search"
          aria-controls={id}
          aria-expanded={found.length > 0}
          aria-activedescendant={found.length > 0 ? `${id}-${active}` : undefined}
          autocomplete="off"
          autocapitalize="off"
          placeholder="Search, as in: landing light"
          value={words}
          onKeyDown={onKeyDown}
          onInput={({ currentTarget }) => {
            setWords(currentTarget.value);
            setWatching(false);
            setActive(0);
          }}
        />
        <button
          type="button"
          class="action"
          aria-pressed={watching}
          title="Click it in the simulator, and Cockpit names it"
          onClick={() => setWatching(!watching)}
        >
          {watching ? "Stop watching" : "What was that?"}
        </button>
      </div>
      <p class="hint" role="status">
        {watching && !watch.error && STAGES[watch.report?.stage ?? "starting"]}
        {isEmpty && "Nothing was found for this kind of device. Check the spelling, or try fewer words."}
      </p>
      <Problems problems={messages} />
      {found.length > 0 && <Results id={id} found={found} active={active} onPick={onPick} />}
      {onVariable && !watching && /\p{L}/u.test(words) && (
        <button type="button" class="name" onClick={() => onVariable(words)}>
          Make “{words.trim()}” a variable of my own
        </button>
      )}
    </div>
  );
}
