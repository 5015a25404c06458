/** False for a script or a service. */
export declare const canAsk: () => boolean;
/** Asks on the terminal. Ctrl-C and Ctrl-D end the command. */
export declare function ask(question: string, signal: AbortSignal): Promise<string>;
/** Asks for one of some names, each with its note, by number or by name. Enter, or no terminal, takes `usual`. */
export declare function choose(question: string, choices: readonly (readonly [name: string, note: string])[], { usual, signal }: {
    usual: string;
    signal: AbortSignal;
}): Promise<string>;
