import { type Path } from "./sections.js";
/** A rig's text as it is edited. All that an edit does not concern stays as it is, and no comment is ever lost. */
export declare class RigDocument {
    #private;
    /** The text must be good TOML. */
    constructor(text: string);
    get text(): string;
    /**
     * Changes what the rig has at a path from `before` to `now`, however it is written. Undefined is for nothing.
     * A new table goes after its neighbour of the name `after`.
     */
    write(path: Path, before: unknown, now: unknown, after?: string): void;
    /** Swaps two tables of one parent. False if they are written in ways that cannot change places. */
    swap(a: Path, b: Path): boolean;
}
