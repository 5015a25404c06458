import type { AST } from "toml-eslint-parser";
import type { ParsedRig } from "./read.js";
import type { Path } from "./tables/sections.js";
/** A place in a rig's values. The offset is into that key's text. */
export interface Spot {
    readonly path: Path;
    readonly offset?: number;
}
/** Where something was written. */
export interface Origin {
    /** As an error names it. With an offset into its text, that has the column too. */
    place(offset?: number): string;
    /** That of one of its keys or entries. */
    at(step: string | number): Origin;
}
/** Gives the origin of each path in a file. `parse` is called only when `lineOf` cannot tell, so that no tree is kept until then. */
export declare function originsIn({ path: file, text, lineOf, spots }: ParsedRig, parse: () => AST.TOMLProgram): (path: Path) => Origin;
