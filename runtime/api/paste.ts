import type { NameEntry } from "./sim.ts";

const KEYS = { read: "shows", set: "sets", press: "press" };

/** A text as a rig has it. Escapes are the last resort, since a rig takes "\n" in double quotes for a slip in a Windows path. */
function quoted(given: string): string {
  const text = given
    .toWellFormed()
    .replaceAll(/\r\n?/g, "\n")
    .replaceAll(/[^\P{Cc}\n]/gu, " ");
  if (!/["\\\n]/.test(text)) return `"${text}"`;
  if (!/['\n]/.test(text)) return `'${text}'`;
  return text.includes("'''") || text.startsWith("\n") ? JSON.stringify(text) : `'''${text}'''`;
}

/** The lines that bind a device to a name, to paste under it in a rig. */
export function pasteLines({ name, use = "read", extra }: NameEntry): [string, ...string[]] {
  return [`${KEYS[use]} = ${quoted(name)}`, ...(extra ? [extra] : [])];
}
