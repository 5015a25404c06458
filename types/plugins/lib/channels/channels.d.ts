import { type Attached, type Session } from "cockpit";
import { type Analog, type PartsDiff, type Pin } from "cockpit/lib/parts";
/** One number that a board has sent, and the range that it lies in. */
export interface Channel {
    readonly value: number;
    readonly min: number;
    readonly max: number;
}
type Read = (name: string) => Channel | undefined;
/** A pin's name in capitals, with no separators. A plain number is a button's. */
export declare function channelName(pin: Pin): string;
/** A pot's smoothing needs readings to go on after a move, although the board sends no more. */
export declare function repeater(part: Analog, session: Session): (counts: number) => void;
/** The inputs on a board whose pins are named numbers. */
export declare class Channels {
    #private;
    /** The device on each name that is used. */
    readonly wanted: Map<string, string>;
    /** `refusal` says why a name cannot be used, if it cannot. `spell` gives a name as users are shown it. */
    constructor(parts: readonly Attached[], refusal: (name: string) => string | undefined, spell?: (name: string) => string);
    /** Gives the function to call with each report. A name that it gives nothing for keeps its value. */
    start(session: Session): (read: Read, report?: number) => void;
    /** Changes the inputs of a running session. New ones start from its last reports. */
    rewire({ driven }: PartsDiff): () => void;
    /** As a virtual board: each input follows its twin. */
    startVirtual(session: Session): void;
}
export {};
