import type { Scalar } from "./sim.js";
/** A name or an expression. */
export interface FormulaView {
    readonly text: string;
    /** False for the name of a simulator's value or of a device. */
    readonly isLogic: boolean;
    /** Undefined where that cannot be known with nothing open. */
    readonly type: "number" | "text" | undefined;
    /** All that it may read, also through named values: the simulator's names, and the rig's own with their @. */
    readonly reads: ReadonlySet<string>;
    /** What each name in braces stands at, as the name is written. */
    inputs(): Map<string, Scalar | undefined>;
    /** Undefined while it is unknown. */
    value(): Scalar | undefined;
}
/** What the rig gives a device under one key, or at one place of that key's list of modes or positions. */
export interface RigEntry {
    /** Such as `shows` or `press`. A `when`'s condition is under `if`. */
    readonly key: string;
    /** Its place in a list of modes or positions, from 0. */
    readonly index: number | undefined;
    /** The `when` that it stands in, from 0. */
    readonly when: number | undefined;
    /** A name, an expression or a command; or a list of steps, as TOML writes it on one line. */
    readonly text: string;
    /** For a key that takes a value. */
    readonly formula: FormulaView | undefined;
    /** As `FormulaView.reads`. */
    readonly reads: ReadonlySet<string>;
    /** The names of the simulator's commands that it may send. */
    readonly sends: readonly string[];
    /** Where it is written, as an error names that. With an offset into its text, that has the column too. */
    place(offset?: number): string;
}
export interface RuleView {
    /** As the log names it. */
    readonly name: string;
    readonly written: Readonly<Record<string, unknown>>;
    /** The same, as TOML writes it on one line. */
    readonly text: string;
    /** What its condition and its actions may read, as `FormulaView.reads`. */
    readonly reads: ReadonlySet<string>;
}
export interface LogicView {
    /** Empty in a cockpit that has no boards, such as that of `watch`. */
    readonly values: ReadonlyMap<string, {
        readonly written: Scalar;
        readonly formula: FormulaView;
    }>;
    readonly variables: ReadonlyMap<string, {
        readonly first: Scalar;
        value(): Scalar;
    }>;
    readonly rules: readonly RuleView[];
    /** Takes a name or an expression as a binding does, and asks the simulator for what it reads. Throws for a mistake. */
    formula(text: string): FormulaView;
}
