import type { DeviceSpec } from "./device.js";
import { type Override } from "./standard.js";
/** Each is a kind, or a kind with its options. An optional board, with its devices, is left out unless the rig or a flag names it. */
type Boards = Readonly<Record<string, string | {
    readonly kind: string;
    readonly optional?: boolean;
    readonly [option: string]: unknown;
}>>;
/** Which boards, controls and instruments exist, with their default wiring. */
export interface Panel {
    /** Each board's kind, by its name. */
    readonly boards: Boards;
    readonly devices: Readonly<Record<string, DeviceSpec>>;
}
/** A panel's devices as its bindings get them. */
export type Handles<P extends Panel> = {
    readonly [Id in keyof P["devices"]]: P["devices"][Id] extends DeviceSpec<infer Handle> ? Handle : never;
};
/** What a panel's devices mean in one simulator. */
export interface Binding {
    /** The simulator's name, or "standard" for all that have the standard names. */
    readonly sim: string;
    readonly panel: Panel;
    /** The aircraft that it is for. Undefined for any. */
    readonly aircraft?: readonly string[] | undefined;
    readonly overrides?: readonly Override[] | undefined;
    apply(sim: unknown, devices: unknown): unknown;
}
export interface Profile {
    /** One line for `cockpit list`. */
    readonly description: string;
    readonly panel: Panel;
    readonly bindings: readonly Binding[];
}
/** All that the choice of bindings needs of a simulator's plugin. */
interface Bindable {
    readonly name: string;
    readonly standard?: unknown;
}
/** A profile's bindings for a simulator, in the order in which they run: that in standard names, and then its own. */
export declare function bindingsFor({ bindings }: Pick<Profile, "bindings">, { name, standard }: Bindable): Binding[];
/** The names of the simulators that a profile is bound to. */
export declare function simsOf({ bindings }: Pick<Profile, "bindings">, plugins: readonly Bindable[]): string[];
/** Declares a panel. A device on a board that it does not list does not compile. */
export declare function definePanel<B extends Boards, D extends Readonly<Record<string, DeviceSpec<unknown, keyof B & string>>>>(panel: {
    boards: B;
    devices: D;
}): {
    boards: B;
    devices: D;
};
/** The key by which the loader knows a profile. */
export declare const PROFILE: unique symbol;
/** Declares a profile: the default export of its folder's `mod.ts`. */
export declare function defineProfile(profile: Profile): Profile;
export {};
