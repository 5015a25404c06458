export declare function isTable(value: unknown): value is Record<string, unknown>;
/** A number, a text, a boolean or a list of them, as TOML writes it. */
export declare function toToml(value: unknown): string;
/** Keys with points between, each in quotes if it needs them. */
export declare function dotted(keys: readonly string[]): string;
