import { type Command, type ControlSpec, isAircraft, type NameEntry, type Range, type SimContext } from "cockpit";
import { describe } from "./controls.ts";
import { findFolder } from "./folder.ts";
import { Memory } from "./memory.ts";
import { controlSpec, parseCommand, rangeOf, valueName, valueType } from "./names.ts";
import { Reference } from "./reference.ts";
import type { Address } from "./transport.ts";

/** All that one cockpit knows of DCS-BIOS. It outlasts the sessions, since panels and bindings hold on to it. */
export interface Prepared extends Address {
  readonly reference: Reference;
  readonly memory: Memory;
  accepts(aircraft: string): boolean;
  valueName(text: string): string;
  range(name: string): Range | undefined;
  valueType(name: string): "number" | "text" | undefined;
  command(text: string, key: string): Command;
  control(text: string): ControlSpec;
  list(): NameEntry[];
}

export function prepare(
  options: Address & { reference?: string | undefined },
  { aircraft, folders }: SimContext,
): Prepared {
  const reference = new Reference(findFolder(options.reference, folders), aircraft);
  reference.checkWanted();
  return {
    ...options,
    reference,
    memory: new Memory(),
    accepts: (name) => aircraft?.some((pattern) => isAircraft(name, pattern)) ?? true,
    valueName: (text) => valueName(text, reference),
    range: (name) => rangeOf(name, reference),
    valueType: (name) => valueType(name, reference),
    command: (text, key) => parseCommand(text, reference, key),
    control: (text) => controlSpec(text, reference),
    list: () =>
      [...reference.candidates.values()].flat().map((entry) => ({ name: entry.id, description: describe(entry) })),
  };
}
