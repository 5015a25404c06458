import { type Part, type Signal } from "cockpit";
export declare const SOURCE: unique symbol;
/** A part whose outputs and functions can be taken from another, or be made unknown. */
export interface Relayed extends Part {
    readonly [SOURCE]?: Signal<object | undefined>;
}
/** Puts a relay before each signal and function that a device gives its part, so that a reload can put in another device. */
export declare function relay<Given extends object>(given: Given): Given;
/** Makes a part forget the one that it relays. A signal drops what it read only when it is read again. */
export declare function cutRelay(part: Relayed): void;
/** A part without its signals and functions: all that a board is told of it. */
export declare function plainPart(part: Part): Part;
