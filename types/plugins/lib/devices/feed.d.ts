import { type DeviceContext, type Range, type ReadonlySignal, type Scalar, type Signal, type Source, v } from "cockpit";
/** The options of every output. */
export declare const OUTPUT_OPTIONS: {
    /** What `power` has to exceed, when it is a bus voltage. */
    powerAbove: v.OptionalSchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>, 0>;
};
export interface ShowOptions {
    /** The output is dark or parked unless this is true, or above `powerAbove`. */
    readonly power?: Source<Scalar> | undefined;
}
/** An output, as bindings get it. */
export interface Output<T> {
    /** Follows the source. While that is unknown, the output is dark or parked. */
    shows(source: Source<T>, options?: ShowOptions): void;
}
/** What an output is given to show. */
export interface Feed<T> extends Output<T> {
    /** Undefined while it is unknown, or there is no power. */
    readonly current: ReadonlySignal<T | undefined>;
    /** The same as `current.value`, and quicker inside a `computed`. */
    read(): T | undefined;
    /** The signal that `current` follows as things stand, for a `Route`. */
    input(): ReadonlySignal<T | undefined>;
    /** Set it to show something else for a while, power or none. */
    readonly forced: Signal<T | undefined>;
    readonly powered: ReadonlySignal<boolean>;
    /** The whole travel of what it shows, where the simulator says. */
    readonly natural: ReadonlySignal<Range | undefined>;
}
/** Makes the source and the power supply of an output. With `fixed` it shows that, whatever source it is given, or none. */
export declare function feed<T>(context: DeviceContext, { powerAbove }: {
    powerAbove: number;
}, fixed?: T): Feed<T>;
/** How a rig binds an output that shows one value. */
export declare const rigFeed: {
    readonly rivals: readonly ["range", "calibration"];
    readonly bindingKeys: {
        readonly shows: "value";
        readonly power: "value";
    };
    readonly bind: <T>(handle: Output<T>, { shows, power }: {
        shows?: Source<Scalar>;
        power?: Source<Scalar>;
    }) => void;
};
