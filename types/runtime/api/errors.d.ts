/** A wrong call or a wrong file. The message is shown as it is, and the exit code is 2. */
export declare class UsageError extends Error {
}
/** A mistake that a plugin finds in one of its options. It is reported at that line of the rig. */
export declare class OptionError extends Error {
    readonly option: string;
    constructor(option: string, message: string);
}
/** The message of anything thrown, with no stack trace. */
export declare function messageOf(error: unknown): string;
/** Names of kinds, simulators and profiles match whatever their case, hyphens and underscores. */
export declare function fold(name: string): string;
/** The cure for an unknown name: the nearest known one, or else a list of the choices. */
export declare function didYouMean(name: string, choices: Iterable<string>): string;
/** The same for a kind, which builders write at length ("mega2560") or in part ("micro"). */
export declare function didYouMeanKind(name: string, kinds: readonly string[]): string;
/** The complaint about a number with a comma in it. Before three digits, that may be meant to mark the thousands. */
export declare function commaIn(number: string): string;
