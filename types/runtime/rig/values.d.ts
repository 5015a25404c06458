export declare function isTable(value: unknown): value is Record<string, unknown>;
/** A number, a text, a boolean, or a list or a table of them, as TOML writes it on one line. */
export declare function toToml(value: unknown): string;
/** Keys with points between, each in quotes if it needs them. */
export declare function dotted(keys: readonly string[]): string;
/** `key = value`, as a person would write it: a long list has a line for each entry, and code keeps its own lines. */
export declare function optionText(key: string, value: unknown): string;
