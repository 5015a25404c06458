import { type Port, type Session } from "cockpit";
import { type Info, type Message } from "./codec.js";
/** A board is silent while it starts its displays, which takes about a second for each LCD. */
export declare const TRIES: {
    search: number;
    givenPort: number;
};
type Reply<Type extends Message["type"]> = Message & {
    readonly type: Type;
};
/** A port that carries MobiFlight's messages. */
export interface Stream {
    readonly address: string;
    readonly port: Port;
    /** Aborts, with the reason, when the port ends by itself or the session does. */
    readonly ended: AbortSignal;
    write(text: string): void;
    /** Gives the function that stops the listening. */
    listen(listener: (message: Message) => void): () => void;
    /** Sends a question, and gives the next message of a type, or undefined if none comes in time. Rejects if the stream ends. */
    ask<Type extends Message["type"]>(question: string, type: Type, ms: number): Promise<Reply<Type> | undefined>;
}
/** A board that has said what it is. */
export interface Greeted {
    readonly stream: Stream;
    readonly info: Info;
}
/** Opens a port and asks what is on it. If that is not MobiFlight's firmware, it closes the port and gives undefined. */
export declare function greet(session: Session, address: string, tries: number): Promise<Greeted | undefined>;
/** Asks what is on a port, and closes it again. Undefined if that is not MobiFlight's firmware. */
export declare function identifyMobiFlight(session: Session, address: string): Promise<Info | undefined>;
/**
 * For a port that was sent another firmware's greeting, and did not answer. A MobiFlight board keeps those bytes, and
 * would take them with its next message for an order to switch its first display off.
 */
export declare function clearMobiFlight(port: Port): void;
/** A board's firmware, name and serial, for people. */
export declare function describeMobiFlight({ type, version, name, serial }: Info): string;
export {};
