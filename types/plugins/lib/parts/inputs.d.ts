import { type Part, type PinUse, type Signal, v } from "cockpit";
/**
 * The option that trades time for immunity to noise: a glitch of up to this many milliseconds is ignored, and a real
 * edge takes a little longer than that. The panel firmware has four steps (0, 1.5, 6 and 25), and takes the first that is
 * enough. Even 0 ignores spikes of a few microseconds. Left out, it is 1.5 for a contact. For an encoder it is 0, which
 * ignores glitches by their pattern and follows any spin; from 1.5 it follows about 50 detents a second, from 6 about 25, and at 25 about 10.
 */
export declare const debounce: v.OptionalSchema<v.GenericSchema<number>, undefined>;
/** A contact's `debounce`, if it is given none. */
export declare const DEFAULT_DEBOUNCE = 1.5;
/** A contact between a pin and ground. */
export interface Contact extends Part {
    readonly type: "contact";
    readonly pins: readonly [PinUse];
    /** True for a push button, which may be taken to be open until the board says. */
    readonly springsOpen: boolean;
    /** The longest glitch to ignore, in milliseconds. */
    readonly debounce?: number | undefined;
    /** Set by the board, debounced, once for each edge. Undefined while the board is away. */
    readonly closed: Signal<boolean | undefined>;
    /** Set it to move the virtual contact. */
    readonly twin: Signal<boolean>;
}
/** Makes a contact. On a virtual board it starts open, unless `startsClosed`. */
export declare function contact(use: PinUse, { startsClosed, springsOpen, debounce, }?: {
    startsClosed?: boolean | undefined;
    springsOpen?: boolean | undefined;
    debounce?: number | undefined;
}): Contact;
/** An encoder's contacts A and B. Forward is A closing first. */
export interface Quadrature extends Part {
    readonly type: "quadrature";
    readonly stepsPerDetent: number;
    /** The longest glitch to ignore on either contact, in milliseconds. */
    readonly debounce?: number | undefined;
    /** Detents since the board connected. Undefined while it is away. */
    readonly count: Signal<number | undefined>;
    /** Only with a board that counts the detents itself: whether it called the last one fast. It is set before `count`. */
    readonly fast?: Signal<boolean | undefined>;
    /** Add to it to turn the virtual encoder. */
    readonly twin: Signal<number>;
}
/** Makes an encoder's contacts. */
export declare function quadrature(pins: readonly PinUse[], stepsPerDetent: number, { debounce }?: Pick<Quadrature, "debounce">): Quadrature;
/** The highest reading of an analog pin. */
export declare const FULL_SCALE = 1023;
/** The time between readings. */
export declare const SAMPLE_MS = 10;
/** A voltage on an analog pin. After its first reading, it is silent until it moves. */
export interface Analog extends Part {
    readonly type: "analog";
    readonly pins: readonly [PinUse];
    /** A change of no more than this is noise. */
    readonly band: number;
    /** How many readings follow a move, up to 127. */
    readonly samples: number;
    /** True if every level counts, as a button's does, and not only the latest. */
    readonly discrete: boolean;
    /** A new object for each reading. Undefined while the board is away. */
    readonly reading: Signal<{
        readonly counts: number;
    } | undefined>;
    /** Set it to put that reading's voltage on the virtual pin. */
    readonly twin: Signal<number>;
}
/** Makes an analog input. On a virtual board it starts at `startsAt`. */
export declare function analog(use: PinUse, { startsAt, ...options }: Pick<Analog, "band" | "samples" | "discrete"> & {
    startsAt: number;
}): Analog;
/** A gyro and an accelerometer: an MPU-6050 on I2C, or six pins of a board that sends their values. */
export interface Motion extends Part {
    readonly type: "motion";
    readonly address: number;
    /** Three accelerations and three rates in counts, and the time since the last. Undefined while it is away. */
    readonly sample: Signal<{
        readonly raw: readonly number[];
        readonly seconds: number;
    } | undefined>;
    /** Set it to what the virtual sensor is to read. */
    readonly twin: Signal<readonly number[]>;
}
/** Makes a motion sensor. */
export declare function motion(pins: readonly PinUse[], { address, startsAt }: {
    address: number;
    startsAt: readonly number[];
}): Motion;
