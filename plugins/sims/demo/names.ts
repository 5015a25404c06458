import type { StandardEntry, StandardNames } from "cockpit";

export const PHASE = "flight/phase";

/** The demo's own names: the standard ones that the list does not work out from others, and its phase. */
export interface OwnNames {
  readonly entries: ReadonlyMap<string, StandardEntry>;
  readonly values: readonly string[];
  readonly controls: readonly string[];
  readonly buttons: readonly string[];
}

export function ownNames({ entries: all, variants }: StandardNames): OwnNames {
  const entries = new Map<string, StandardEntry>();
  for (const [name, entry] of all) {
    const translation = variants.at(-1)?.names.get(name);
    if (translation === `sim:${name}`) entries.set(name, entry);
    else if (typeof translation === "object" && translation.set === `sim:${name}`)
      entries.set(name, { ...entry, use: "set" });
  }
  entries.set(PHASE, { description: "What the demo's pilot is doing", use: "read", type: "text", unit: "text" });
  const having = (...uses: StandardEntry["use"][]): string[] =>
    [...entries].flatMap(([name, { use }]) => (uses.includes(use) ? name : []));
  return { entries, values: having("read", "set"), controls: having("set"), buttons: having("press") };
}
