import { type AST } from "toml-eslint-parser";
/** Where a rig's mistakes are collected. */
export interface ProblemList {
    add(place: string, message: string): void;
    addUnreadable(line: string, message: string): void;
    throwIfAny(): void;
}
/** Parses a rig. A `name = value` line that cannot be read is reported and passed over, so that one run finds them all. */
export declare function parseRig(path: string, text: string, problems: ProblemList): AST.TOMLProgram;
