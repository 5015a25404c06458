// X-Plane's names as `cockpit list` gives them: ready to paste into a rig.
import type { NameEntry } from "cockpit";
import { MOST_TEXT_BYTES, parseCommand, USUAL_TEXT_BYTES, valueName } from "./names.ts";

export interface Dataref {
  readonly name: string;
  readonly shape: "number" | "array" | "text";
  readonly writable: boolean;
  readonly description: string;
  /** Of a text, in bytes, where that is known. */
  readonly length?: number | undefined;
}

function isAccepted(read: () => unknown): boolean {
  try {
    read();
    return true;
  } catch {
    return false;
  }
}

/** Undefined for a name that a rig cannot hold. */
export function datarefEntry(
  { name, shape, writable, description, length = 0 }: Dataref,
  index = 0,
): NameEntry | undefined {
  const bytes = length > USUAL_TEXT_BYTES ? ` ${Math.min(length, MOST_TEXT_BYTES)}` : "";
  const written = { number: name, array: `${name}[${index}]`, text: `${name}, text${bytes}` }[shape];
  if (!isAccepted(() => valueName(written))) return undefined;
  return { name: written, description, use: writable && shape !== "text" ? "set" : "read" };
}

/** Undefined for a name that a rig cannot hold. */
export function commandEntry(name: string, description: string): NameEntry | undefined {
  return !name.includes("=") && isAccepted(() => parseCommand(name)) ? { name, description, use: "press" } : undefined;
}
