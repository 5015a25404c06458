import type { ReadonlySignal } from "@preact/signals-core";
import type { Learning, Part } from "./board.js";
import type { Device } from "./device.js";
import type { LinkState } from "./link.js";
import type { LogicView, RigEntry } from "./logic_view.js";
import type { Command, ControlSpec, NameList, Scalar, ValueLimit, WatchAll } from "./sim.js";
import type { StandardEntry } from "./standard.js";
import type { Value } from "./value.js";
/** Checked, with the defaults filled in. */
type Settings = Readonly<Record<string, unknown>>;
/** What something that a binding has given to a device stands for in the simulator. */
export interface Meaning {
    /** A `function` works out a value. Any other function is an `action`. */
    readonly kind: "value" | "function" | "action" | "control";
    /** The names of the values that it reads at present; or all that it may read, for an expression or a list of steps. */
    readonly values: readonly string[];
    /** What it sends, as far as that is known without running it. */
    readonly commands: readonly Command[];
}
/** The standard names, in a simulator that has them. */
export interface StandardView {
    readonly entries: ReadonlyMap<string, StandardEntry>;
    /** Those that the bindings use, and that the simulator lacks in some or all of its aircraft. */
    gaps(): readonly {
        readonly name: string;
        readonly message: string;
    }[];
    /** Those that are, in the aircraft that is loaded, just this value or command of the simulator's own. */
    namesFor(own: string): string[];
    /** The question to ask of an own name that looks like a misspelt standard one. */
    doubt(text: string): string | undefined;
}
export interface SimView {
    readonly name: string;
    readonly link: ReadonlySignal<LinkState>;
    /** Less the paths. */
    readonly options: Settings;
    readonly aircraft: readonly string[] | undefined;
    /** What aircraft it has, whether or not the cockpit is for that. It is asked only while `aircraft` is given. */
    readonly loaded: ReadonlySignal<string | undefined>;
    /** The names of the values in use, and the commands that the bindings can give. */
    readonly values: ReadonlySet<string>;
    readonly commands: readonly Command[];
    readonly standard: StandardView | undefined;
    /** The simulator's own values that are in use at present, by a binding or through a standard name. */
    received(): ReadonlyMap<string, Value<Scalar>>;
    /** Those of them that have not come, and are missed. */
    silent(): string[];
    /** The simulator's own values and commands that the bindings use, in an aircraft that has no override. */
    usualNames(): {
        readonly values: readonly string[];
        readonly commands: readonly Command[];
    };
    /** The standard names, each with a note if this simulator lacks it, and the names that its plugin knows by itself. */
    builtInLists(): NameList[];
    /** The lists of names in the user's files, and that of the simulator while it is connected. What fails is a warning. */
    lists(warn: (message: string) => void): Promise<NameList[]>;
    /** Throws, saying why, if the simulator is not connected or cannot do this. */
    readonly watchAll: WatchAll;
    /** Asks the simulator for a value. Throws for a wrong name. */
    value(name: string): Value<Scalar>;
    /** What a value is, where the simulator knows that with nothing open. */
    valueType(name: string): "number" | "text" | undefined;
    /** These read a name as a rig writes it, and give its one spelling. They ask for nothing, and throw for a mistake. */
    parseValue(text: string): {
        readonly name: string;
        readonly limit: ValueLimit | undefined;
    };
    parseCommand(text: string): Command;
    parseControl(text: string): ControlSpec;
    /** The names of the values that a function reads at present, through any that are derived. It runs the function. */
    valuesBehind(read: () => unknown): string[];
    /** For what is found in `DeviceView.bound`. It is undefined for a list or a table, and it runs no action. */
    meaningOf(given: unknown): Meaning | undefined;
}
/** A warning or an error that was logged, and is not known to be over. */
export interface Fault {
    readonly level: "warn" | "error";
    /** The link, device or tool that logged it. */
    readonly scope: string;
    readonly message: string;
    /** The device that logged it, or those that it names in double quotes. */
    readonly devices: readonly string[];
    /** The value or the command, if the simulator has refused one. */
    readonly name?: string;
}
/** A pin or a timer, such as "pin 9", with one of its users. */
export interface Claim {
    readonly resource: string;
    readonly device: string;
    readonly role: string | undefined;
    /** The pin as the rig or the profile writes it, such as 14 for an Uno's "pin A0". */
    readonly written?: string | number | undefined;
}
export interface BoardView {
    readonly kind: string;
    readonly port: string | undefined;
    readonly virtual: boolean;
    readonly options: Settings;
    readonly claims: readonly Claim[];
    readonly learning?: Learning | undefined;
    readonly link: ReadonlySignal<LinkState>;
}
/** One of a device's `when` tables. */
export interface WhenView {
    /** Its condition, as it is written. */
    readonly if: string;
    /** The binding keys and the options that it gives itself. */
    readonly binding: NonNullable<DeviceView["binding"]>;
    readonly options: Settings;
    /** As the device's, for the keys that it gives itself. */
    readonly written: Settings;
    /** The whole table, as TOML writes it on one line. */
    readonly text: string;
    /** As the device's, for all that is bound while it holds. */
    readonly bound: DeviceView["bound"];
    place(key?: string): string;
    /** True if it is the first that holds. Undefined for all of them, while an unknown condition leaves that open. */
    active(): boolean | undefined;
}
/** It also has whatever more its kind gives. */
export interface DeviceView extends Omit<Device<unknown>, "handle"> {
    readonly kind: string;
    readonly board: string | undefined;
    readonly label: string | undefined;
    readonly area: string | undefined;
    readonly options: Settings;
    readonly parts: readonly Part[];
    /** Where it, or one of its options, is written, as an error names that. */
    place(key?: string): string;
    /** False for one that the rig adds. */
    readonly inProfile: boolean;
    /** The names that the rig binds it to, by key. Undefined for a kind that a rig cannot bind. */
    readonly binding: Readonly<Record<string, string | readonly string[] | undefined>> | undefined;
    /** The same as they are written, with their lists of steps whole. */
    readonly written: Settings;
    /** All that the rig binds it to, also in its `when` tables. */
    entries(): readonly RigEntry[];
    /** What its binding gave to each method of its handle, such as `shows`. */
    readonly bound: ReadonlyMap<string, readonly unknown[]>;
    /** In order. `options`, `binding` and `bound` above are for while none holds. */
    readonly when: readonly WhenView[];
}
/** A device or a board as the profile and the rig declare it, whether or not it is in use. */
export interface Declared {
    readonly kind: string;
    /** False also for a device whose board is switched off. */
    readonly enabled: boolean;
    readonly inProfile: boolean;
    /** The profile's keys with the rig's and the flags' laid over them, as they are written. */
    readonly settings: Settings;
}
/** A cockpit, as tools see it. */
export interface CockpitView {
    readonly profile: string | undefined;
    /** With `profile = "auto"`: the profiles, and the simulators as `--sim` takes them. Until one is chosen it has no devices. */
    readonly choices: {
        readonly profiles: readonly string[];
        readonly sims: readonly string[];
    } | undefined;
    /** The profile's. */
    readonly folder: string | undefined;
    /** Set when the profile's binding threw. What it had bound until then still works. */
    readonly bindingFailure: string | undefined;
    readonly sim: SimView;
    readonly logic: LogicView;
    readonly boards: ReadonlyMap<string, BoardView>;
    readonly devices: ReadonlyMap<string, DeviceView>;
    /** Also those that are switched off, and boards that carry nothing. */
    declared(): Readonly<Record<"boards" | "devices", ReadonlyMap<string, Declared>>>;
    /** A link's faults end with its session, and the others at a reload. The list is the same one until they change. */
    faults(): readonly Fault[];
}
export {};
