import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Keys, Setting } from "../../../editor/call.ts";
import { PRINTED } from "../../../editor/forms/words.ts";
import type { Problem } from "../../../editor/saving/changes.ts";
import type { ResultOf } from "./ask.ts";
import { positionsOf } from "./draft.ts";
import { FieldRow, Problems, problemsAt } from "./fields.tsx";
import { listOf } from "./setting.tsx";
import { useAnswer } from "./use_answer.ts";

type Pins = ResultOf<"pins">;
type Slot = Pins["slots"][number];

export const pinIn = (keys: Keys, { key, index }: Slot): Setting | undefined => {
  const pin = index === undefined ? keys[key] : listOf(keys[key])[index];
  return pin === "" ? undefined : pin;
};

function PinPicker({
  slot,
  label,
  pin,
  onPick,
}: {
  slot: Slot;
  label: string;
  pin: Setting | undefined;
  onPick(pin: Setting | undefined): void;
}): VNode {
  if (slot.typed)
    return (
      <input
        aria-label={label}
        value={String(pin ?? "")}
        onInput={({ currentTarget }) => onPick(currentTarget.value || undefined)}
      />
    );
  const isChosen = (choice: Slot["choices"][number]): boolean =>
    String(choice.pin).toLowerCase() === String(pin).toLowerCase();
  const choices =
    pin === undefined || slot.choices.some(isChosen)
      ? slot.choices
      : [{ pin: pin as string, label: String(pin) }, ...slot.choices];
  const none = slot.optional ? "none" : choices.length > 0 ? "Choose…" : "None is free";
  return (
    <select
      aria-label={label}
      value={choices.findIndex(isChosen)}
      onChange={({ currentTarget }) => onPick(choices[Number(currentTarget.value)]?.pin)}
    >
      <option value={-1}>{none}</option>
      {choices.map((choice, index) => (
        <option key={choice.pin} value={index}>
          {choice.label}
        </option>
      ))}
    </select>
  );
}

interface Props {
  readonly kind: string;
  readonly keys: Keys;
  readonly pins: Pins;
  /** What the device has now. Those pins are in use, and cannot be blinked. */
  readonly saved: Keys;
  readonly isVirtual: boolean;
  /** What each position of a switch sets. */
  readonly settings: readonly string[] | undefined;
  readonly problems: readonly Problem[];
  onChange(key: string, value: Setting | undefined): void;
}

/** A list of free pins for each of a device's wires. */
export function PinFields({ kind, keys, pins, saved, isVirtual, settings, problems, onChange }: Props): VNode {
  const { slots, lists, problem } = pins;
  const [blinking, setBlinking] = useState<string | number>();
  const blink = useAnswer(
    "blink",
    blinking === undefined
      ? undefined
      : { board: String(keys.board), pin: blinking, activeLow: keys.activeLow === true },
  );
  function blinkButton(slot: Slot): VNode | null {
    const pin = pinIn(keys, slot);
    const isSaved = keys.board === saved.board && String(pin) === String(pinIn(saved, slot));
    if (!slot.blinks || isVirtual || isSaved || (typeof pin !== "string" && typeof pin !== "number")) return null;
    const isOn = blinking === pin && blink.waiting;
    return (
      <button
        type="button"
        class="action"
        aria-pressed={isOn}
        onClick={() => setBlinking(blinking === pin ? undefined : pin)}
      >
        {isOn ? "Stop blinking" : "Blink it"}
      </button>
    );
  }
  function positionIn({ key, index }: Slot): string | undefined {
    const count = positionsOf({ kind, pins: padded(key, countOf(key)) });
    if (key !== "pins" || index === undefined || count === undefined) return undefined;
    // The centre of an on-off-on switch has no pin.
    const wired = kind === "on-off-on" ? 2 * index : index;
    const at = keys.invert === true ? count - 1 - wired : wired;
    return `Pin for position ${at + 1}${settings ? ` (${settings[at]})` : ""}`;
  }
  const countOf = (key: string): number => slots.filter((slot) => slot.key === key).length;
  const padded = (key: string, length: number): Setting[] =>
    Array.from({ length }, (_, at) => listOf(keys[key])[at] ?? "");
  function pick({ key, index }: Slot, pin: Setting | undefined): void {
    // A pin is driven only when the builder says so, and arrow keys run through every pin of a list on their way.
    setBlinking(undefined);
    const list = index === undefined ? undefined : padded(key, countOf(key)).with(index, pin ?? "");
    const last = list?.findLastIndex(
      (one, at) => one !== "" || !slots.some((slot) => slot.key === key && slot.index === at && slot.optional),
    );
    onChange(key, list ? list.slice(0, (last ?? 0) + 1) : pin);
  }
  const resize = ({ key, least, most }: Pins["lists"][number], by: number, words: string): VNode | false =>
    countOf(key) + by >= least &&
    countOf(key) + by <= most && (
      <button type="button" class="name" onClick={() => onChange(key, padded(key, countOf(key) + by))}>
        {words}
      </button>
    );
  return (
    <>
      {slots.map((slot, at) => {
        const name = PRINTED[`${kind}.${slot.key}`] ?? positionIn(slot) ?? slot.label;
        const label = /pin|digit/i.test(name) ? name : `${name} pin`;
        const isLast = slots[at + 1]?.key !== slot.key;
        const list = lists.find(({ key }) => key === slot.key);
        return (
          <FieldRow
            key={`${slot.key} ${slot.index}`}
            title={label}
            problems={isLast ? problemsAt(problems, slot.key) : []}
          >
            <div class="line">
              <PinPicker slot={slot} label={label} pin={pinIn(keys, slot)} onPick={(pin) => pick(slot, pin)} />
              {blinkButton(slot)}
            </div>
            {blink.error && blinking === pinIn(keys, slot) && <Problems problems={[{ message: blink.error }]} />}
            {isLast && list && (
              <p>
                {resize(list, 1, "+ another pin")}
                {resize(list, -1, "− one fewer")}
              </p>
            )}
          </FieldRow>
        );
      })}
      <Problems problems={problem ? [{ message: problem }] : []} />
    </>
  );
}

/** How to wire it, with its own pins. */
export function Circuit({ keys }: { keys: Keys }): VNode {
  const { board, kind } = keys;
  const asked = typeof board === "string" ? { board, kind: String(kind), keys } : undefined;
  const pictures = useAnswer("circuit", asked, { delay: 150 }).result?.pictures ?? [];
  return (
    <aside class="circuit" aria-label="Circuit">
      {pictures.length > 0 && <h3>How to wire it</h3>}
      {pictures.map(({ svg, alt }) => (
        <img key={alt} alt={alt} src={`data:image/svg+xml,${encodeURIComponent(svg)}`} />
      ))}
    </aside>
  );
}
