import type { AST } from "toml-eslint-parser";
/** Where a rig's mistakes are collected. */
export interface ProblemList {
    add(place: string, message: string): void;
    addUnreadable(line: string, message: string): void;
    throwIfAny(): void;
}
/** "C:\temp\new" is good TOML, and means a tab and a line break. Only a label can have the second. */
export declare function escapeMistake(key: string | undefined, value: string): string | undefined;
export declare function refuseLongLines(path: string, text: string): void;
/** Parses a rig. A `name = value` line that cannot be read is reported and passed over, so that one run finds them all. */
export declare function parseRig(path: string, text: string, problems: ProblemList): AST.TOMLProgram;
