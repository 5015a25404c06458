// The kinds of entry in the list.
import type { Range, StandardEntry, Translation } from "cockpit";

/** What a name is in each simulator. One that is left out has no such thing. */
export interface Translations {
  /** MSFS 2020 and 2024; FSX and Prepar3D too, unless `fsx` is given. */
  readonly simconnect?: Translation;
  readonly fsx?: Translation;
  readonly xPlane?: Translation;
  /** The one version of X-Plane that has it. */
  readonly xPlaneOnly?: 11 | 12;
  /** What FlightGear's aircraft share, and what its Cessna 172P has instead. */
  readonly flightgear?: Translation;
  readonly c172p?: Translation;
  /** In other standard names, for the demo and for each simulator that is left out. */
  readonly otherwise?: Translation;
}

export interface Entry<Use extends StandardEntry["use"] = StandardEntry["use"], Type = StandardEntry["type"]>
  extends Omit<StandardEntry, "type"> {
  readonly use: Use;
  readonly type: Type;
  readonly translations: Translations;
}

/** A number that is read. */
export function reading(
  description: string,
  unit: string,
  range: Range,
  translations: Translations,
): Entry<"read", "number"> {
  return { description, use: "read", type: "number", unit, range, translations };
}

/** A number that a knob or a lever sets. `step` is one detent. */
export function setting(
  description: string,
  unit: string,
  range: Range,
  {
    step,
    wraps,
    octal,
    ...translations
  }: Translations & { readonly step: number } & Pick<StandardEntry, "wraps" | "octal">,
): Entry<"set", "number"> {
  return { description, use: "set", type: "number", unit, range, step, wraps, octal, translations };
}

/** Something that is on or off, and is only read. */
export function indicator(description: string, translations: Translations): Entry<"read", "boolean"> {
  return { description, use: "read", type: "boolean", unit: "on or off", range: [0, 1], translations };
}

/** A switch, or a mode that is on or off. */
export function onOff(description: string, translations: Translations): Entry<"set", "boolean"> {
  return { description, use: "set", type: "boolean", unit: "on or off", range: [0, 1], step: 1, translations };
}

/** A switch of several positions, numbered from 0. */
export function selector(
  description: string,
  positions: readonly string[],
  translations: Translations,
): Entry<"set", "number"> {
  const unit = positions.map((legend, position) => `${position} ${legend}`).join(", ");
  const range: Range = [0, positions.length - 1];
  return { description, use: "set", type: "number", unit, range, step: 1, positions, translations };
}

export function button(description: string, translations: Translations): Entry<"press", "none"> {
  return { description, use: "press", type: "none", unit: "", translations };
}

export function text(description: string, translations: Translations): Entry<"read", "text"> {
  return { description, use: "read", type: "text", unit: "text", translations };
}

type Copies<Folder extends string, Entries> = {
  readonly [Key in keyof Entries & string as `${Folder}/${Key}`]: Entries[Key];
};

/** The same entries for each engine or radio. `folders` gives what `make` is told of each, such as its number. */
export function copies<Folder extends string, Given, Entries extends Readonly<Record<string, Entry>>>(
  folders: Readonly<Record<Folder, Given>>,
  make: (given: Given) => Entries,
): Copies<Folder, Entries> {
  const all = Object.entries<Given>(folders).flatMap(([folder, given]) =>
    Object.entries(make(given)).map(([key, entry]) => [`${folder}/${key}`, entry]),
  );
  return Object.fromEntries(all);
}

/** The first engine's names have no number, and "engine1/…" is another spelling of them. */
export const ENGINES = { engine: 1, engine2: 2, engine3: 3, engine4: 4 } as const;
