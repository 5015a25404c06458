import type { Range } from "./value.js";
/** One command as a rig writes it, or several in order. What stands after an `=` may be an expression. */
export type Commands = string | readonly string[];
/** What a standard name is in one simulator. Its names are the simulator's own, or other standard names. */
export interface FullTranslation {
    /** A name, or an expression. */
    readonly read?: string | undefined;
    /** Names that are set to the value, or commands in which `{value}` stands for it. */
    readonly set?: Commands | undefined;
    /** The simulator's number for a standard 1. It applies to a `read` or a `set` that is only a name. */
    readonly scale?: number | undefined;
    /** The simulator's number for each position. It applies as `scale` does. */
    readonly values?: readonly number[] | undefined;
    /** For a switch. With only `toggle`, that is sent when the simulator has the switch the other way. */
    readonly on?: Commands | undefined;
    readonly off?: Commands | undefined;
    readonly toggle?: Commands | undefined;
    /** For a selector: what is sent for each position. */
    readonly positions?: readonly Commands[] | undefined;
    /** For a button. */
    readonly press?: Commands | undefined;
    /** For an axis: what is sent when its board is lost. Such an axis is not synced. */
    readonly release?: Commands | undefined;
}
/** A text alone is a button's `press`, or else both `read` and `set`. False says that there is no such thing. */
export type Translation = string | FullTranslation | false;
/** What a standard name stands for, in every simulator. */
export interface StandardEntry {
    readonly description: string;
    /** What can be set can also be read, where the simulator allows. */
    readonly use: "read" | "set" | "press";
    readonly type: "number" | "boolean" | "text" | "none";
    readonly unit: string;
    /** A gauge's usual travel. A setting is kept within it. */
    readonly range?: Range | undefined;
    /** For a setting: one detent of a knob. */
    readonly step?: number | undefined;
    /** True for a setting that goes round, as a heading does. */
    readonly wraps?: boolean | undefined;
    /** True if its digits run only to 7. */
    readonly octal?: boolean | undefined;
    /** For a button: the names that it changes. Nothing steps from one of those until the simulator has shown the change. */
    readonly changes?: readonly string[] | undefined;
    /** A selector's legends, from position 0. */
    readonly positions?: readonly string[] | undefined;
}
/** Translations that replace the usual ones in one simulator. */
export interface Override {
    readonly sim: string;
    /** The aircraft that it is for, in which `*` stands for anything. Left out, it is for all. */
    readonly aircraft?: string | readonly string[] | undefined;
    /** Every other key is a standard name, with its translation. */
    readonly [name: string]: Translation | readonly string[] | undefined;
}
/** Translations that hold while a text in the simulator fits one of some patterns. */
export interface Variant {
    /** `title` is how a message names it, such as "the c172p". Undefined holds always. */
    readonly when: {
        readonly name: string;
        readonly fits: readonly string[];
        readonly title: string;
    } | undefined;
    readonly names: ReadonlyMap<string, Translation>;
}
/** The standard names, as one simulator has them. */
export interface StandardNames {
    /** The simulator, as a message names it. */
    readonly title: string;
    readonly entries: ReadonlyMap<string, StandardEntry>;
    /** Other spellings, each with the name that it stands for. */
    readonly aliases: ReadonlyMap<string, string>;
    /** The first that holds and has a name is used for it. */
    readonly variants: readonly Variant[];
    /** The names for which a number out of range is taken for the nearest end. For any other it is refused. */
    readonly clamped?: ReadonlySet<string> | undefined;
}
/** A binding's `sim`, if it is in standard names. */
export declare const STANDARD = "standard";
