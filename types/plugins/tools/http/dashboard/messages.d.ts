import type { LinkState, Range, Scalar } from "cockpit";
import type { Face } from "cockpit/lib/devices";
export type { Face };
/** Whether its positions have words, which say more than its value does. */
export declare const isSwitch: (face: Face | undefined) => boolean;
export interface DeviceInfo {
    readonly id: string;
    readonly kind: string;
    readonly label: string;
    readonly area: string;
    readonly board: string | undefined;
    readonly pins: readonly string[];
    readonly can: Readonly<Record<"operate" | "test" | "calibrate" | "home" | "trim", boolean>>;
}
export interface DeviceState {
    readonly face: Face;
    readonly value?: Scalar | undefined;
    readonly text?: string | undefined;
    readonly measured?: Scalar | undefined;
    readonly differs?: boolean | undefined;
    readonly more?: Readonly<Record<string, Scalar>> | undefined;
    readonly trim?: Scalar | undefined;
    readonly testing: boolean;
}
export interface LinkInfo extends LinkState {
    readonly name: string;
    readonly kind: string;
}
export interface Notice {
    readonly at: number;
    readonly level: string;
    readonly scope: string;
    readonly message: string;
}
/** A warning or an error that still holds. */
export interface Fault {
    readonly scope: string;
    readonly message: string;
    readonly devices: readonly string[];
}
/** From a pin, or a rule, to a command. */
export declare const INWARD: readonly ["pin in", "control", "rule", "command", "variable"];
/** From a value to a pin. */
export declare const OUTWARD: readonly ["value", "named value", "when", "expression", "output", "pin out"];
export declare const STAGES: readonly ["pin in", "control", "rule", "command", "variable", "value", "named value", "when", "expression", "output", "pin out"];
export interface TraceEntry {
    readonly at: number;
    readonly stage: (typeof STAGES)[number];
    readonly name: string;
    readonly text: string;
    /** The devices that it has to do with. */
    readonly devices: readonly string[];
}
/** A key of a binding, such as "shows", and what it names in the simulator. */
export type BindingLine = readonly [key: string, meaning: string];
export interface GuideState {
    readonly id: string;
    /** Counts the steps. An answer names the one that it is for. */
    readonly step: number;
    readonly stage: "asking" | "waiting" | "found" | "saved" | "failed";
    readonly text: string;
    readonly live?: string | undefined;
    readonly number?: {
        value: number;
        range: Range;
        step: number;
        unit: string;
        slides: boolean;
    } | undefined;
    readonly skippable?: boolean | undefined;
    /** The lines for the rig. */
    readonly lines?: string | undefined;
}
/** Each member is there only when it has changed. */
export interface Update {
    /** Differs between versions of the page. */
    build?: string;
    readOnly?: boolean;
    layout?: {
        readonly title: string;
        readonly devices: readonly DeviceInfo[];
        readonly values: readonly string[];
        /** True while a demo stands in for a rig that is still to be made. */
        readonly isDemo: boolean;
    };
    links?: readonly LinkInfo[];
    devices?: Record<string, DeviceState>;
    /** Those that are plotted. */
    values?: Record<string, Scalar | null>;
    bindings?: Record<string, readonly BindingLine[]>;
    /** What the expressions of the device that is open stand at. */
    workings?: {
        readonly id: string;
        readonly lines: readonly BindingLine[];
    } | null;
    faults?: readonly Fault[];
    notices?: readonly Notice[];
    trace?: readonly TraceEntry[];
    guide?: GuideState | null;
    refusal?: string;
}
export type Request = 
/** `rest` is where it springs back to, should the browser go while it is held. */
{
    type: "operate";
    id: string;
    value: unknown;
    rest?: unknown;
} | {
    type: "test" | "calibrate" | "home";
    id: string;
} | {
    type: "trim";
    id: string;
    by: 1 | -1;
} | {
    type: "plot";
    names: string[];
} | {
    type: "trace";
    on: boolean;
} | {
    type: "answer" | "move";
    step: number;
    number: number | null;
} | {
    type: "inspect";
    id: string | null;
} | {
    type: "bindings" | "save" | "cancel";
};
