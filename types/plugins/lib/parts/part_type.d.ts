import type { Claims, Part } from "cockpit";
import type { Pin } from "./pin.js";
/** The functions that a chip's pin may serve, as well as a board's. An encoder's contact is not debounced. */
export type ChipPinFunction = "contact" | "encoder" | "on-off" | "analog" | "digit";
/** What a part uses a pin for. */
export type PinFunction = ChipPinFunction | "digital" | "pulled-up" | "low-at-start" | "pwm" | "fast-pwm" | "servo";
/** What a part needs of one pin. */
export interface PinNeed {
    readonly as: PinFunction;
    /** Parts that give the same word may share the pin. */
    readonly sharedAs?: string;
    /** On a chip: how many pins it takes, from this one on. */
    readonly width?: number;
    /** On a chip: true for an output whose safe state is high. */
    readonly restsHigh?: boolean;
}
/** What a description may ask about the board that its part is on. */
export interface BoardFacts {
    can(pin: Pin, ability: "digital" | "analog"): boolean;
    /** The chip that a pin is on, if any. */
    chipAt(pin: Pin): Part | undefined;
}
/** How many the panel firmware has room for, as in its board.h: `large` on a Mega, `small` on the others. */
export interface Limit {
    readonly name: string;
    readonly small: number;
    readonly large: number;
    /** True if a Leonardo's image has no room for it at all. */
    readonly notOnLeonardo?: boolean;
    /** On an Uno it takes the memory of some banks, and leaves so many. */
    readonly leavesBanks?: number;
}
/** One of a chip's pins. The number is NaN if it is none. */
export interface ChipPlace {
    readonly number: number;
    /** For one segment of a digit: its bit in the digit's pattern. */
    readonly segment?: number;
}
/** The pins that a chip adds to a board. */
export interface ChipPins<P extends Part = Part> {
    size(part: P): number;
    /** True if they are read or written in banks of eight, which count against a limit that all chips share. */
    readonly banked: boolean;
    /** Why they cannot serve a function, or undefined if they can. It follows the chip's name. */
    refusal(as: PinFunction, part: P, board: BoardFacts): string | undefined;
    /** True if no two of them are read at the same moment. */
    readonly readsInTurn?: boolean;
    pinWarning?(number: number, as: PinFunction): string | undefined;
    /** For an encoder that is not debounced. */
    encoderWarning?(a: number, b: number): string | undefined;
    /** A pin's marking, if that is not its number. */
    label?(number: number, part?: P): string;
    /** The pin that a name such as "R1C2" means, on a chip whose pins are not named by their numbers alone. */
    locate?(name: string, part: P): ChipPlace;
    /** True if its pins go only by their labels. */
    readonly labelsOnly?: boolean;
    /** True if its pins are digits, so that a lamp takes one segment. */
    readonly hasSegments?: boolean;
    /** For a contact that may stay closed. */
    switchWarning?(part: P): string | undefined;
}
/** All that boards, the emulator and the wiring sheet know of a type of part. */
export interface PartType<P extends Part = Part> {
    readonly direction: "input" | "output" | "chip";
    /** The keys of the signals that a board sets. */
    readonly signals?: readonly string[];
    /** What it needs of `part.pins[index]`. */
    pin?(part: P, index: number, board: BoardFacts): PinNeed;
    /** Its address, if it is on the I2C bus. */
    i2c?(part: P): number;
    /** Reports what is wrong with its pins taken together. `chips` has the chip that each is on. */
    check?(part: P, claims: Claims, chips: readonly (Part | undefined)[]): void;
    readonly chip?: ChipPins<P>;
    readonly limit?: Limit;
    /** What taking it off a running board does. One that keeps its pins is idle, and holds them until a reset. */
    readonly removal: "frees-pins" | "keeps-pins" | "needs-reset";
    /** The circuit that goes with it, in a few words. */
    readonly circuit: string;
}
/** A description for each of these parts. The compiler refuses a missing one. */
export type PartTypes<P extends Part> = {
    readonly [Type in P["type"]]: PartType<P & {
        type: Type;
    }>;
};
/** The same as they are written, since their circuits have a table of their own. */
export type PartTable<P extends Part> = {
    readonly [Type in P["type"]]: Omit<PartType<P & {
        type: Type;
    }>, "circuit">;
};
