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
export interface Entry<Use extends StandardEntry["use"] = StandardEntry["use"], Type = StandardEntry["type"]> extends Omit<StandardEntry, "type"> {
    readonly use: Use;
    readonly type: Type;
    readonly translations: Translations;
}
/** A number that is read. */
export declare function reading(description: string, unit: string, range: Range, translations: Translations): Entry<"read", "number">;
/** A number that a knob or a lever sets. `step` is one detent. */
export declare function setting(description: string, unit: string, range: Range, { step, wraps, octal, ...translations }: Translations & {
    readonly step: number;
} & Pick<StandardEntry, "wraps" | "octal">): Entry<"set", "number">;
/** Something that is on or off, and is only read. */
export declare function indicator(description: string, translations: Translations): Entry<"read", "boolean">;
/** A switch, or a mode that is on or off. */
export declare function onOff(description: string, translations: Translations): Entry<"set", "boolean">;
/** A switch of several positions, numbered from 0. */
export declare function selector(description: string, positions: readonly string[], translations: Translations): Entry<"set", "number">;
export declare function button(description: string, translations: Translations): Entry<"press", "none">;
export declare function text(description: string, translations: Translations): Entry<"read", "text">;
type Copies<Folder extends string, Entries> = {
    readonly [Key in keyof Entries & string as `${Folder}/${Key}`]: Entries[Key];
};
/** The same entries for each engine or radio. `folders` gives what `make` is told of each, such as its number. */
export declare function copies<Folder extends string, Given, Entries extends Readonly<Record<string, Entry>>>(folders: Readonly<Record<Folder, Given>>, make: (given: Given) => Entries): Copies<Folder, Entries>;
/** The first engine's names have no number, and "engine1/…" is another spelling of them. */
export declare const ENGINES: {
    readonly engine: 1;
    readonly engine2: 2;
    readonly engine3: 3;
    readonly engine4: 4;
};
export {};
