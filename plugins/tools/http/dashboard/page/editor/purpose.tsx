import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Keys, Setting } from "../../../editor/call.ts";
import type { DeviceForm } from "../../../editor/forms/mod.ts";
import type { Found, Wanted } from "../../../editor/names/mod.ts";
import type { Problem } from "../../../editor/saving/changes.ts";
import { store } from "../store.ts";
import { Adder, BindingRows } from "./binding.tsx";
import { isBound, type Original } from "./draft.ts";
import { NameSearch } from "./name_search.tsx";

interface Props {
  readonly form: DeviceForm;
  readonly keys: Keys;
  readonly wanted: Wanted;
  /** Below its bindings. */
  readonly note: string | undefined;
  readonly original: Original | undefined;
  readonly problems: readonly Problem[];
  onPick(found: Found): void;
  onChange(key: string, value: Setting | undefined): void;
}

/** "What does it do?": a search that fills in the whole device, and then its binding's own fields. */
export function Purpose({ form, keys, wanted, note, original, problems, onPick, onChange }: Props): VNode | null {
  const [again, setAgain] = useState(false);
  if (form.bindings.length === 0) return null;
  const [bound, isChip] = [isBound(keys, form), form.group === "chip"];
  const isProfiles = original?.inProfile === true && !isBound(original.settings, form);
  const fromProfile = isProfiles ? (store.bindings.get(original.id) ?? []) : [];
  const searching =
    again || (!bound && !isChip && keys.when === undefined && keys.text === undefined && fromProfile.length === 0);
  function pick(found: Found): void {
    setAgain(false);
    onPick(found);
  }
  const positions = "positions" in wanted ? wanted.positions : undefined;
  const hasIdleButton = form.kind === "encoder" && bound && "button" in keys && !("press" in keys);
  return (
    <section aria-label="What it does">
      {!isChip && <h3>{form.bindings[0]?.takes === "value" ? "What does it show?" : "What does it do?"}</h3>}
      {fromProfile.length > 0 && (
        <p class="hint">
          {`The profile gives it: ${fromProfile.map((line) => line.join(" ")).join("; ")}. What you give here replaces all of that.`}
        </p>
      )}
      {searching && <NameSearch wanted={wanted} onPick={pick} />}
      <BindingRows kind={form.kind} fields={form.bindings} keys={keys} problems={problems} onChange={onChange} />
      {note && <p class="hint">{note}</p>}
      {hasIdleButton && (
        <button type="button" class="name" onClick={() => onChange("press", "")}>
          + what its push button does…
        </button>
      )}
      {!searching && !isChip && (
        <button type="button" class="name" onClick={() => setAgain(true)}>
          Search for something else
        </button>
      )}
      <Adder
        label={isChip ? "Dim it from the simulator…" : bound ? "Add more…" : "Or set it up by hand…"}
        offers={form.bindings.filter(({ key }) => !(key in keys))}
        onAdd={(key) =>
          onChange(key, key === "positions" && positions ? Array.from({ length: positions }, () => "") : "")
        }
      />
    </section>
  );
}
