/** Text from a simulator, a board or a file must not drive the terminal or forge a log line. */
export declare function printable(text: string): string;
/** Lines up rows of cells in columns. */
export declare function columns(rows: readonly (readonly string[])[]): string;
/** One word of a command that is printed to be pasted. The user's shell reads it back as it is. */
export declare function shellWord(word: string): string;
