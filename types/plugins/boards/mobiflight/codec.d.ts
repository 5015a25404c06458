export declare const BAUD = 115200;
/** What the board's receive buffer holds while the firmware is busy. */
export declare const BUFFER_BYTES = 95;
export declare const COMMAND: {
    readonly digits: 1;
    readonly output: 2;
    readonly stepper: 3;
    readonly servo: 4;
    readonly info: 9;
    readonly config: 12;
    readonly sleep: 18;
    readonly home: 21;
    readonly zero: 22;
    readonly resend: 23;
    readonly lcd: 25;
    readonly brightness: 26;
    readonly shiftRegister: 27;
    readonly speed: 31;
    readonly custom: 32;
    readonly segment: 33;
};
export declare const REPLY: {
    readonly status: 5;
    readonly encoder: 6;
    readonly button: 7;
    readonly info: 10;
    readonly started: 17;
    readonly analog: 28;
    readonly shifter: 29;
    readonly multiplexer: 30;
    readonly resent: 34;
};
/** The type of message that blanks a custom device. */
export declare const CUSTOM_STOP = -1;
export declare const encode: (command: keyof typeof COMMAND, ...values: readonly (number | string)[]) => string;
/** Its answer shows that the board has read all that came before. */
export declare const MARK: string;
/**
 * Empties the firmware's command buffer by overflowing it, whatever its size. The spaces that are left are skipped.
 * A `;` would not do: stray bytes before it are read as command 0, which switches the first display off.
 */
export declare const CLEAR: string;
/** How many characters fit after these arguments. */
export declare const roomForText: (command: "lcd" | "custom", values: readonly number[]) => number;
/** A message that ends in a text, which is cut to fit. An empty one is sent as a space, since the firmware would skip it. */
export declare function encodeText(command: "lcd" | "custom", values: readonly number[], text: string, escapes: boolean): string;
/** What a board says of itself. */
export interface Info {
    /** Such as "MobiFlight Mega", or a vendor's own. */
    readonly type: string;
    readonly name: string;
    readonly serial: string;
    readonly version: string;
    /** The version of MobiFlight's firmware that it is built on. Given since 2.5.1. */
    readonly core: string | undefined;
}
/** A control has moved, or is reported again. */
export type Input = {
    readonly name: string;
} & ({
    readonly type: "button";
    readonly closed: boolean;
} | {
    readonly type: "channel";
    readonly channel: number;
    readonly closed: boolean;
} | {
    readonly type: "encoder";
    readonly detents: 1 | -1;
    readonly fast: boolean;
} | {
    readonly type: "analog";
    readonly counts: number;
});
export type Message = Input | {
    readonly type: "info";
    readonly info: Info;
} | {
    readonly type: "config" | "status";
    readonly text: string;
} | {
    readonly type: "started" | "resent";
};
/** Turns a board's bytes into messages. A board escapes nothing, and ends each message with a line break. */
export declare function createDecoder(): (chunk: Uint8Array) => Message[];
