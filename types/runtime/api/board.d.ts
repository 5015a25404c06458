import type { ReadonlySignal } from "@preact/signals-core";
import type { Session } from "./link.js";
import type { Options, Output } from "./options.js";
import { type Declaration, type Exported } from "./plugin.js";
import type { Port, PortEnds } from "./port.js";
/** One pin that a part takes. */
export interface PinUse {
    /** The device option that names the pin, so that an error can point at it. */
    readonly option: string;
    readonly pin: number | string;
    /** Which of the part's pins it is, such as "phase B". */
    readonly role?: string;
    /** True if it is the name of a whole device that the board knows, in place of the part's several pins. */
    readonly named?: boolean;
}
/** Something wired to a board. Devices make parts, and boards drive the types they know. */
export interface Part {
    readonly type: string;
    readonly pins: readonly PinUse[];
}
/** A board's register of pins, timers and whatever else two devices cannot share. */
export interface Claims {
    /**
     * Claims a resource, such as "pin 9". The advice for a clash is asked for after all claims.
     * Claims that give the same `sharedAs` do not clash.
     */
    take(resource: string, use: PinUse, advice: () => string, sharedAs?: string): void;
    /** Reports wiring that the board cannot do. */
    refuse(use: PinUse | undefined, reason: () => string): void;
    /** Logs wiring that is doubtful, and lets it pass. With `realOnly`, a profile's own wiring passes in silence on a virtual board. */
    warn(use: PinUse, reason: string, options?: {
        readonly realOnly?: boolean;
    }): void;
    isFree(resource: string): boolean;
}
/** A part on a board, with the register as its device sees it. */
export interface Attached {
    readonly device: string;
    readonly part: Part;
    readonly claims: Claims;
    /** The device's options as they were written: with no defaults, and pins not yet put in capitals. */
    readonly written?: Readonly<Record<string, unknown>>;
}
/** One of a board's pins, or of its chips'. */
export interface BoardPin {
    /** As a rig writes it. */
    readonly pin: number | string;
    /** True if it is best kept for a use that few pins have, such as I2C. */
    readonly scarce?: boolean;
}
/** What a free pin does. Its first reading is where it stands, and no move. */
export type PinReading = {
    readonly pin: number | string;
} & ({
    readonly closed: boolean;
}
/** Clicks of an encoder that the board reads itself. */
 | {
    readonly turned: number;
} | {
    /** From 0 to 1023. */
    readonly counts: number;
    /** Its name as an analog input, if that is another. */
    readonly analogPin?: number | string;
    /** For a pin that may have anything on it, or nothing, and is read about 20 times a second: what holds it. */
    readonly bare?: "pulled-up" | "floating";
});
/** How the browser's editor finds out a board's wiring. */
export interface Learning {
    /** The pins to try for a part, free or not: `create` is then asked about each. Undefined while they are not known. */
    pins(part: Part): readonly BoardPin[] | undefined;
    /** True if an encoder or a display goes by one name here, in place of its several pins. */
    readonly namesDevices?: boolean;
    /** True if an encoder here pushes one of two buttons for each click. */
    readonly pulsesEncoders?: boolean;
    /** Gives readings of the free pins until the signal aborts. It drives none of them. */
    listen(hear: (reading: PinReading) => void, signal: AbortSignal): void;
    /** Blinks a free pin until the signal aborts, and leaves it as it was. Rejects, saying why, if it cannot. */
    blink?(pin: number | string, options: {
        readonly activeLow: boolean;
    }, signal: AbortSignal): Promise<void>;
}
export interface Board {
    connect(session: Session): Promise<void>;
    /** For a board that brings its own emulator, which a virtual port then opens. */
    emulate?(ends: PortEnds): Promise<Port>;
    /**
     * At a reload, carries its session on for `next`, which this plugin made with the same port and options.
     * It passes the inputs on now, and gives the function that takes over the outputs. Without that, it is connected afresh.
     */
    handOver?(next: Board): (() => void) | undefined;
    /** Without it, the editor has the builder type this board's pins. */
    readonly learning?: Learning;
}
export interface BoardContext<O extends Options> {
    readonly name: string;
    readonly kind: string;
    /** Undefined when the board is to be searched for. */
    readonly port: string | undefined;
    /** True when the port is one with no hardware behind it. */
    readonly virtual: boolean;
    readonly options: Output<O>;
    readonly parts: readonly Attached[];
    /** For a board that speaks one simulator's own protocol. `api` is what that simulator's bindings get. */
    readonly sim: {
        readonly name: string;
        readonly ready: ReadonlySignal<boolean>;
        api(): unknown;
    };
    /**
     * One object for all of this plugin's boards in the cockpit, made on first use. `before` is that from before a reload.
     * With a `key`, it is for all boards that give that key, whatever their plugin.
     */
    shared<T>(make: (before: T | undefined) => T, key?: string): T;
}
export interface BoardPlugin<O extends Options = Options> extends Declaration<O> {
    /** The words by which profiles and rigs ask for it. */
    readonly kinds: readonly string[];
    /** The kind of a rig's board that names none. */
    readonly defaultKind?: string;
    /** True for a board that has work of its own, and so runs with no device on it. */
    readonly standalone?: boolean;
    /** Claims the parts' pins, and opens nothing: `cockpit check` calls it too. */
    create(context: BoardContext<O>): Board;
}
/** Declares a family of boards. */
export declare function defineBoard<O extends Options>(plugin: BoardPlugin<O>): Exported;
