import { type DeviceContext, type ReadonlySignal, type Scalar, type Source } from "cockpit";
import type { Feed, Output, ShowOptions } from "./feed.js";
export interface LightOptions extends ShowOptions {
    /** Lights all of it steadily while true, if it has power. */
    readonly test?: Source<Scalar> | undefined;
}
/** An output that takes part in the lamp test, as bindings get it. */
export interface Light<T> extends Output<T> {
    shows(source: Source<T>, options?: LightOptions): void;
}
/** Adds the lamp test to an output's `shows`. */
export declare function lampTest<T>(context: DeviceContext, source: Feed<T>): Light<T> & {
    tested: ReadonlySignal<boolean>;
};
/** True in the lit half of each flash. Its timer runs only while `lit` is true. */
export declare function blinker(context: DeviceContext, perSecond: number, lit: () => unknown): ReadonlySignal<boolean>;
