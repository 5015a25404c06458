import { type Part } from "cockpit";
/** A part that was made with `forwarded`. */
export interface Forwarding extends Part {
    /** From now on its signals and functions are those of `next`. With none, its outputs are unknown. */
    forwardTo?(next: Part | undefined): void;
}
/** What a device gives its part, with each signal and function forwarded, and with `forwardTo` added. */
export declare function forwarded<Given extends object>(given: Given): Given;
/** Lets the device behind a part be freed. A computed signal holds on to what it read until it is read again. */
export declare function stopForwarding(part: Forwarding): void;
/** A part without its signals and functions: all that a board is told of it. */
export declare function plainPart(part: Part): Part;
