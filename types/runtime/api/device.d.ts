import type { ReadonlySignal, Signal } from "@preact/signals-core";
import type { Part } from "./board.js";
import type { Log } from "./log.js";
import type { Input, Options, Output } from "./options.js";
import { type Declaration, type Exported } from "./plugin.js";
import type { Action, Control, Scalar } from "./sim.js";
import type { Source, Value } from "./value.js";
/** Holds the source that a binding gives a device. */
export interface Slot<T> {
    /** Undefined while nothing is bound, the source is unknown, or it throws. */
    readonly current: ReadonlySignal<T | undefined>;
    /** `current`, or the simulator's own signal if that is the source, which is quicker. Call it in a `computed`: `bind` changes it. */
    direct(): ReadonlySignal<T | undefined>;
    /** Replaces the source. */
    bind(source: Source<T> | undefined): void;
}
/** Calls back once, later. Setting it again replaces what it was set to. */
export interface DeviceTimer {
    set(milliseconds: number, run: () => void): void;
    clear(): void;
}
export interface DeviceContext {
    readonly id: string;
    /** True while the simulator takes commands. */
    readonly simReady: ReadonlySignal<boolean>;
    /** A timer that ends with the cockpit. */
    timer(): DeviceTimer;
    readonly log: Log;
    /** Wires a part to the device's board. */
    attach<P extends Part>(part: P): P;
    slot<T>(): Slot<T>;
    /** Runs a binding's action, unless another `when` of the device is active. If it throws, that is reported once. */
    perform(action: Action | undefined): void;
    /** Runs a binding's function, as a slot does: it gives undefined for an unknown value, or if it throws. */
    attempt<T>(run: () => T): T | undefined;
    /** Runs `run` now and whenever a signal that it read changes, until the cockpit stops. */
    effect(run: () => void): void;
    /** Calls back as the device ends. At a reload the simulator is still there, to be let go of. */
    onEnd(run: () => void): void;
    /** Says when it is held down. A change of `when` waits meanwhile, so that the release goes where the press went. */
    heldWhile(isHeld: () => boolean): void;
    /** State that outlasts a reload: it starts as the device of this name left it. */
    kept<T>(key: string, initial: T): Signal<T>;
}
export interface Device<Handle> {
    /** What bindings get. */
    readonly handle: Handle;
    /** What it is told to show, or where it stands. Undefined is unknown. */
    value(): Scalar | undefined;
    /** The value with its unit, for people. */
    text(): string | undefined;
    /** Anything more that the HTTP API should say of it. */
    more?(): Readonly<Record<string, Scalar>>;
    /** For a control: true while the simulator has it somewhere else. */
    differs?(): boolean;
    /** For a screen: what it shows, as a PNG. */
    picture?(): Promise<Uint8Array | undefined>;
    /** On a virtual board: what the emulated pins do, in the unit of `value`. */
    measured?(): Scalar | undefined;
    /** On a virtual board: moves the emulated contacts. Throws for a value that it cannot take. */
    operate?(value: unknown): void;
    /** What a rig can order it to do, as in `press = "@compass.home"`. */
    readonly commands?: Readonly<Record<string, () => void>>;
    /** What a rig can set on it, as in `press = "@compass.trim+=1"`. */
    readonly controls?: Readonly<Record<string, Control>>;
}
/** What each kind of binding key gives. A plural takes a list in the rig, or one name. */
export interface Bindable {
    value: Value<Scalar>;
    command: Action;
    control: Control;
    values: (Value<Scalar> | undefined)[];
    commands: (Action | undefined)[];
    controls: (Control | undefined)[];
}
/** The keys by which a rig binds a device, and what each one names in the simulator. */
export type BindingKeys = Readonly<Record<string, keyof Bindable>>;
export type Bound<K extends BindingKeys> = {
    readonly [Key in keyof K]?: Bindable[K[Key]];
};
export interface DevicePlugin<O extends Options = Options, Handle = unknown, K extends BindingKeys = BindingKeys> extends Declaration<O> {
    create(options: Output<O>, context: DeviceContext): Device<Handle>;
    /** True for a device that is on no board. */
    readonly boardless?: boolean;
    /** Options that the top of a rig may give, for each device that does not give its own. */
    readonly rigWide?: readonly string[];
    /** Options of which only one may be given. One that the rig gives replaces the profile's. */
    readonly rivals?: readonly string[];
    readonly bindingKeys?: K;
    /** Applies a rig's binding, in place of the profile's. */
    bind?(handle: Handle, bound: Bound<K>, options: Output<O>): void;
}
/** The options that every device has. */
export interface CommonOptions<BoardName extends string> {
    /** Every device has one, but for the few that are only software. */
    readonly board?: BoardName;
    /** Its legend on the panel. */
    readonly label?: string;
    /** The part of the cockpit that it belongs to. */
    readonly area?: string;
    /** False for an extra that a rig has to switch on. */
    readonly enabled?: boolean;
}
/** A device as a panel declares it. Its options are checked once the rig has had its say. */
export interface DeviceSpec<Handle = unknown, BoardName extends string = string> {
    readonly plugin: Pick<DevicePlugin<Options, Handle>, "name" | "create">;
    readonly options: CommonOptions<BoardName>;
    /** Its stack says where the device was declared. */
    readonly declared: Error;
}
export interface DeviceKind<O extends Options, Handle> extends Exported {
    <const BoardName extends string = never>(options: Input<O> & CommonOptions<BoardName>): DeviceSpec<Handle, BoardName>;
}
/** Declares a kind of device, and gives the function by which panels use it. */
export declare function defineDevice<O extends Options, Handle, const K extends BindingKeys>(plugin: DevicePlugin<O, Handle, K>): DeviceKind<O, Handle>;
