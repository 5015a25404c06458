import type { Part } from "cockpit";
/** A line of the parts list. */
export interface CircuitItem {
    readonly name: string;
    /** 1 if it is left out. */
    readonly count?: number;
    /** True for what serves the whole board, however many circuits name it, such as a supply. */
    readonly shared?: boolean;
}
/** Something with two ends, in a wire. */
export interface Component {
    readonly symbol: "resistor" | "capacitor" | "led" | "diode" | "switch" | "fuse" | "coil" | "meter" | "box";
    readonly label: string;
    /** True for an LED or a diode whose cathode comes first. */
    readonly reversed?: boolean;
    readonly item?: CircuitItem | undefined;
}
/** The board's or chip's pin that has this `role` in the part. */
export interface CircuitPin {
    readonly role: string | undefined;
    readonly label: string;
    /** The most that flows through it. */
    readonly milliamps?: number;
}
/** Components in series, from one end to the other. Ends with the same name, such as "GND", are joined. */
export type CircuitWire = readonly [from: CircuitPin | string, ...Component[], to: string];
/** All that is wired for one part. The picture, the pin table and the parts list are all made from it. */
export interface Circuit {
    readonly title: string;
    /** Drawn as a box. Each wire on its left ends at one of its terminals, and each on its right starts at one. */
    readonly module?: {
        readonly name: string;
        readonly left: readonly CircuitWire[];
        readonly right: readonly CircuitWire[];
    };
    readonly wires?: readonly CircuitWire[];
    /** What it needs besides the components in its wires. */
    readonly items?: readonly CircuitItem[];
    readonly notes?: readonly string[];
    /** The most that it takes from the board's 5 V, besides what flows through its pins. */
    readonly milliamps?: number;
    /** What flows through all its pins at once, if that is less than their sum. */
    readonly pinMilliamps?: number;
    /** The most that it takes from a supply of its own. */
    readonly supply?: {
        readonly name: string;
        readonly milliamps: number;
    };
    /** The circuit for a heavier load. It is drawn too, but its parts are not counted. */
    readonly alternative?: Circuit;
    /** For a chip: what is printed beside one of the pins that it adds. */
    marking?(number: number, segment?: string): string;
    /** For a chip: the most milliamps for an output, and for each package of so many pins. */
    readonly rating?: {
        readonly pin: number;
        readonly total: number;
        readonly pins: number;
    };
}
/** What a circuit may depend on, besides its part. */
export interface CircuitContext {
    /** The device's kind, and its options. */
    readonly kind: string;
    readonly options: Readonly<Record<string, unknown>>;
    /** The board's kind. */
    readonly board: string;
    /** The chip that the part's first pin is on. */
    readonly chip?: Part | undefined;
}
