import type { AST } from "toml-eslint-parser";
/** Keys of tables, and places in lists. */
export type Path = readonly (string | number)[];
export interface Section {
    /** Its header's keys. The first section has no header. */
    readonly keys: readonly string[];
    /** True under [[double brackets]]. */
    readonly listed: boolean;
    /** From the comments right above its header to the end of its last line, and the comments right below that. */
    text: string;
    /** The blank lines and the comments from there to the next section. */
    gap: string;
}
/** A key with its value, or an entry of a list. */
export interface Entry {
    readonly node: AST.TOMLKeyValue | AST.TOMLContentNode;
    readonly value: AST.TOMLContentNode;
    /** The path of the table or list that it is written in, and its own. */
    readonly within: Path;
    readonly path: Path;
}
export declare const begins: (path: Path, start: Path) => boolean;
export declare const same: (a: Path, b: Path) => boolean;
export declare function lineStart(text: string, at: number): number;
/** Past its line break. */
export declare function lineEnd(text: string, at: number): number;
/** The text must be good TOML, and end with a line break. */
export declare function sectionsOf(text: string): Section[];
/** Each section's path, with its place in any list of tables. */
export declare function pathsOf(sections: readonly Section[]): Path[];
export interface Parsed {
    readonly section: Section;
    readonly program: AST.TOMLProgram;
    readonly header: AST.TOMLTable | undefined;
    /** In the order of the text, those in braces and brackets too. */
    readonly entries: readonly Entry[];
}
export declare function parseSection(section: Section, path: Path): Parsed;
