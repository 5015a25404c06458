import type { Session } from "cockpit";
/** The board is gone or silent, or its answer makes no sense. */
export declare class LineError extends Error {
}
/** A port that is used as a bootloader wants it: one request, and then its answer. */
export declare class Line {
    #private;
    private constructor();
    static open(session: Session, address: string, baud: number): Promise<Line>;
    /** Restarts an Uno, a Nano or a Mega into its bootloader, if the port has DTR. */
    reset(): Promise<void>;
    /** True if `answer` comes, among whatever else: a sketch may still be talking. All that came is dropped. */
    probe(request: Uint8Array, answer: Uint8Array, milliseconds: number): Promise<boolean>;
    /** Sends a request, and gives the first bytes of its answer. */
    ask(request: ArrayLike<number>, count: number): Promise<Buffer>;
    read(count: number): Promise<Buffer>;
    close(): Promise<void>;
}
/** Throws unless an answer has the form that it must. */
export declare function checkAnswer(sound: boolean): void;
