import { type Action, type DeviceContext, type ReadonlySignal, type Scalar, type Source } from "cockpit";
export interface NotchActions {
    /** Moves it one notch, so that `state` rises. It is sent as often as it takes. */
    readonly up?: Action | undefined;
    /** The same, so that `state` falls. */
    readonly down?: Action | undefined;
}
/** Refuses `up` and `down` without what they need, or beside another way to send. */
export declare function checkNotches(bound: NotchActions & {
    readonly state?: Source<Scalar> | undefined;
}): void;
export interface Notches {
    /** Moves the simulator's switch to one of `values`, which are its numbers for all the positions. */
    goTo(value: number, values: readonly number[], actions: NotchActions): void;
    /** Sends no more. */
    stop(): void;
}
/**
 * Sends one notch, and the next only when the simulator has shown that one. So no echo is too late to be counted,
 * and a notch that is ignored, or goes the wrong way or too far, is the last. `legendAt` gives the legend of the position
 * that has one of the simulator's numbers.
 */
declare function startNotches(context: DeviceContext, source: ReadonlySignal<Scalar | undefined>, legendAt: (value: number) => string | undefined): Notches;
/** As `startNotches`, which waits for the first move, since few switches ever need it. */
export declare function notches(...given: Parameters<typeof startNotches>): Notches;
export {};
