import type { NameEntry } from "./sim.ts";

const KEYS = { read: "shows", set: "sets", press: "press" };

/** A text as TOML has it, on one line. JSON's escapes are all TOML's too, but it leaves some control characters as they are. */
const quoted = (text: string): string =>
  JSON.stringify(text.toWellFormed()).replaceAll(
    /\p{Cc}/gu,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** The lines that bind a device to a name, to paste under it in a rig. */
export function pasteLines({ name, use = "read", extra }: NameEntry): [string, ...string[]] {
  return [`${KEYS[use]} = ${quoted(name)}`, ...(extra ? [extra] : [])];
}
