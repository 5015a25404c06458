import { type Origin, type Spot } from "./origins.js";
import { type ProblemList } from "./syntax.js";
/** Unchecked options from a rig, a profile or flags, which remember where each was written. */
export interface Settings {
    readonly values: Readonly<Record<string, unknown>>;
    /** The place of one option, or of them all, as an error names it. */
    place(key?: string): string;
    /** For a rig: the way to the places inside an option. */
    origin?(key: string): Origin | undefined;
}
/** A table of a rig file, or the whole of one. */
export interface RigTable extends Settings {
    /** The table under a key. Anything else there is reported. */
    table(key: string): RigTable | undefined;
}
export interface WholeRig extends RigTable {
    readonly source: ParsedRig;
}
/** A rig's text with its values, whether or not it is saved. */
export interface ParsedRig {
    readonly path: string;
    /** With no byte-order mark, and every line ending as a line feed. */
    readonly text: string;
    readonly values: Readonly<Record<string, unknown>>;
    /** The first line on which a dotted path is written. The first call may have to parse the text again. */
    lineOf(dotted: string): number | undefined;
    /** What each place stands for, once a message has named it. */
    readonly spots: Map<string, Spot>;
}
/** Parses a text as if it were the file at this path. Throws a `UsageError` that lists its typos. */
export declare function parseRigText(path: string, text: string): ParsedRig;
/** Reads a rig file. Its syntax and version are checked here, and its content where it is used. */
export declare function readRig(path: string, problems: ProblemList, warn?: (message: string) => void): WholeRig;
export declare function tablesOf(source: ParsedRig, problems: ProblemList): WholeRig;
