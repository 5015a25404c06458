import type { Session } from "./link.js";
import type { Options, Output } from "./options.js";
import { type Declaration, type Exported } from "./plugin.js";
import type { Binding, Handles, Panel } from "./profile.js";
import type { StandardNames } from "./standard.js";
import type { Range, Value } from "./value.js";
/** What a simulator's values are made of. */
export type Scalar = number | boolean | string;
/** Reads a number, `true` or `false` from text. Anything else stays text. */
export declare function parseScalar(text: string): Scalar;
/** Splits `NAME=VALUE`, as a rig writes a setting. The value is undefined if there is no `=`. */
export declare function parseAssignment(text: string): {
    name: string;
    value: Scalar | undefined;
};
/** Whether an aircraft's name fits a pattern, in any letter case. `*` stands for anything. */
export declare function isAircraft(name: string, pattern: string): boolean;
/** How often an action is sent while it is held, where the simulator cannot hold it. */
export declare const REPEAT_MS = 50;
/** What an input does. One that reads an unknown value does nothing. */
export interface Action {
    (): unknown;
    /** Holds it down, and gives the function that lets go; or undefined, if it has to be repeated instead. */
    hold?(): (() => void) | undefined;
    /** True for one of the simulator's own push buttons, which a button's `press` keeps down for as long as it is. */
    readonly momentary?: boolean | undefined;
    /** What it sends, if it is the simulator's own. */
    readonly command?: Command;
    /** All that it may send, if it is a list or works out a setting. */
    readonly commands?: readonly Command[];
}
/** Something in the simulator that a knob or a lever sets to a number. */
export interface Control {
    /** That of the command that sets it, if it is the simulator's own. */
    readonly name?: string;
    set(value: number): void;
    /** Holds it at a number, and gives what `Action.hold` does. */
    hold?(value: number): (() => void) | undefined;
    /** Where the simulator has it, if that can be read. */
    readonly state?: Value<Scalar> | undefined;
    /** Hands it back to the simulator, when the lever's board is lost. */
    readonly release?: Action | undefined;
    /** The numbers that it takes, where the simulator says. */
    readonly range?: Range | undefined;
    /** True if it takes a number outside its range for the nearest end, so that a device may send one. */
    readonly clamps?: boolean | undefined;
    /** What one detent of a knob usually moves it by, and whether it goes round at the ends of its range. */
    readonly detent?: number | undefined;
    readonly wraps?: boolean | undefined;
    /** True if its digits run only to 7, as a squawk's do. */
    readonly octal?: boolean | undefined;
    /** For one that the simulator can move by itself: one detent, of this size or else of its usual one. */
    readonly step?: ((up: boolean, size: number | undefined) => void) | undefined;
    /** Why `set` cannot be used, for a knob that only steps. */
    readonly unsettable?: string | undefined;
    /** True if its `state` is never known, so that an encoder has nothing to move it from. */
    readonly unreadable?: boolean | undefined;
}
/** What a control is made from. One with a `range` or a `step` is asked for at each use, so it may follow the aircraft. */
export interface ControlSpec extends Pick<Control, "range" | "clamps" | "unsettable" | "unreadable"> {
    /** The name of the command that sets it. */
    readonly name: string;
    /** The name of the value that reads it. */
    readonly state?: string | undefined;
    readonly release?: Command | undefined;
    readonly step?: ((up: boolean, size: number | undefined) => readonly Command[]) | undefined;
}
/** An order to a simulator, as plain data. */
export interface Command {
    readonly name: string;
    readonly value?: Scalar | Readonly<Record<string, Scalar>>;
    /** From a control: only the newest one matters. */
    readonly continuous?: boolean;
    /** As in `Action`. */
    readonly momentary?: boolean;
}
/** The things from which a simulator's API for bindings is built. */
export interface Names {
    /** The value of this name, which goes through the plugin's `valueName`. */
    value(name: string): Value<Scalar>;
    /** Sends the command if the simulator is ready, and drops it if not. */
    action(command: Command): Action;
    /** The same for a command as a rig writes it, which goes through the plugin's `command`. */
    command(text: string): Action;
    /** The control of this name, which goes through the plugin's `control`. */
    control(name: string): Control;
}
export interface SimSession<O> extends Session {
    readonly options: O;
    /**
     * Calls back for each value that is wanted, now or later. `set` counts only while the session is
     * ready, and `waiting` makes every value unknown: after `ready`, send them all afresh.
     */
    onValue(listener: (name: string, set: (value: Scalar | undefined) => void) => void): void;
    /** Calls back, in order, for each command given while the session is ready. Call it before `ready`. */
    onCommand(listener: (command: Command) => void): void;
    /** For a simulator that can hold a command down. The listener gives what `Action.hold` does. */
    onHold(listener: (command: Command) => (() => void) | undefined): void;
    /**
     * Says that the simulator will not give this value, or take this command. The reason is logged once, after the name
     * unless it holds that. It shows as a fault on each device that uses the name, until the value arrives or the session ends.
     */
    refused(name: string, reason: string): void;
    /** Takes that back, for a command that the simulator has after all. */
    accepted(name: string): void;
    /** For a simulator that can say which names it has. The listener is called while the session is ready, and may throw a reason. */
    onList(listener: () => Promise<readonly NameList[]>): void;
    /** For "What was that?". The listener resolves once it has asked for everything, and may throw a reason. */
    onWatchAll(listener: WatchAll): void;
    /** The commands that the bindings can give, for a simulator that checks or prepares them. A reload changes the list. */
    readonly commands: readonly Command[];
}
/** What a simulator's `prepare` is told. */
export interface SimContext {
    /** The names of the aircraft that the cockpit is for, in which `*` stands for anything. Undefined for any. */
    readonly aircraft: readonly string[] | undefined;
    /** Where the user keeps drop-in folders, the nearest first. */
    readonly folders: readonly string[];
    /** True if it needs `input`, and the user has allowed that. */
    readonly inputAllowed: boolean;
}
/** One of a simulator's names, for `cockpit list`. */
export interface NameEntry {
    readonly name: string;
    readonly description: string;
    /** What a rig does with it. With this, `list` gives a line to paste. */
    readonly use?: "read" | "set" | "press" | undefined;
    /** Another line that goes with that one, such as `range = [0, 1023]`. */
    readonly extra?: string | undefined;
    /** True for a standard name that this simulator, or some of its aircraft, has not got. */
    readonly lacking?: boolean | undefined;
    /** The aircraft that it is for, if it is for one. */
    readonly aircraft?: string | undefined;
}
/** The names from one source, such as a file of the user's or the running simulator. */
export interface NameList {
    /** Such as "the running X-Plane" or "DataRefs.txt". */
    readonly title: string;
    readonly entries: readonly NameEntry[];
    /** True if the list would have this value or command if it existed, and has not. It is spelt as the plugin gives it. */
    lacks?(name: string): boolean;
}
/** Follows all that a cockpit's control may change, until the signal aborts. It gives each first value, and then each change. */
export type WatchAll = (onValue: (entry: NameEntry, value: Scalar) => void, signal: AbortSignal) => Promise<void>;
/** An error reads: "1001 `what`, and the limit is `most`. `cure`". */
export interface ValueLimit {
    readonly most: number;
    readonly what: string;
    readonly cure: string;
}
/** `P` is what `prepare` gives. Without that, it is the options. */
export interface SimPlugin<O extends Options = Options, Api = unknown, P = Output<O>> extends Declaration<O> {
    /** Makes what the other functions get in place of the options, once for each cockpit. It opens no port. */
    prepare?(options: Output<O>, context: SimContext): Promise<P>;
    /** The name of the value that names the loaded aircraft. */
    readonly aircraft?: string;
    /** The one spelling of a name from a binding, a rig or `watch`. Throws for a wrong one. */
    valueName(text: string, options: P): string;
    /** A value's whole travel, if that is known. It may read signals. */
    range?(name: string, options: P): Range | undefined;
    /** What a value is, where that is known with nothing open. True and false count as numbers. */
    valueType?(name: string, options: P): "number" | "text" | undefined;
    /** Reads a command as a rig writes it under a key, such as `press`. Throws for a wrong one. */
    command(text: string, options: P, key: string): Command;
    /** Reads the name of something to set. Left out, the name is that of both a value and a command. */
    control?(text: string, options: P): ControlSpec;
    /** The limit that a value counts towards, if the simulator can give only so many of its kind. */
    limitOf?(name: string): ValueLimit | undefined;
    /** Every name that it has, for `cockpit list` to search. */
    list?(options: P): readonly NameEntry[];
    /** The lists that the user has in files. One that cannot be read is left out, with a warning. */
    lists?(options: P, context: Pick<SimContext, "folders"> & {
        warn(message: string): void;
    }): Promise<readonly NameList[]>;
    /** The standard names, for a simulator that has them. See `standardNames` in "cockpit/names". */
    standard?(): Promise<StandardNames>;
    /** What bindings get as `sim`. */
    api(names: Names, options: P): Api;
    connect(session: SimSession<P>): Promise<void>;
}
/** Any simulator, as the core holds it. */
export type AnySim = SimPlugin<Options, unknown, unknown>;
export interface Simulator<Api> extends Exported {
    /**
     * Says what each device of a panel means in this simulator. A binding that uses one aircraft's own
     * names gives `aircraft`, and stands still in any other.
     */
    bind<P extends Panel>(panel: P, bind: (sim: Api, devices: Handles<P>) => void, options?: {
        readonly aircraft?: readonly string[];
    }): Binding;
}
/** Declares a simulator. */
export declare function defineSim<O extends Options, Api, P = Output<O>>(plugin: SimPlugin<O, Api, P>): Simulator<Api>;
