import type { Readable, StandardName, TypeOf } from "cockpit/names";
export type State = {
    [Name in Readable]: TypeOf<Name>;
} & {
    "flight/phase": string;
};
export type Gauges = {
    readonly [Name in keyof State]?: () => State[Name];
};
export interface System {
    /** First values. A switch or a setting that no system gives starts off, or at 0. */
    readonly initial?: Partial<State>;
    /** Values that are worked out only when they are read, so that a frame costs little. */
    readonly gauges?: Gauges;
    readonly buttons?: {
        readonly [Name in StandardName]?: () => void;
    };
    /** What else happens when a control is set. */
    readonly onSet?: {
        readonly [Name in keyof State]?: () => void;
    };
    step?(seconds: number): void;
}
/** What the systems know of each other, beyond the values that have names. */
export interface Shared {
    readonly state: State;
    /** The engines that drive the aircraft: as many as the panel has, so that a single's one generator matters. */
    engines: readonly EngineId[];
    /** The N2 that the pilot asks for, in percent. */
    power: number;
    /** False while the autopilot flies. */
    inCircuit: boolean;
    /** Feet above the runway. */
    height: number;
    /** Nautical miles from where the take-off begins. */
    east: number;
    north: number;
    /** Degrees a second, to the right. */
    turn: number;
}
export declare const ENGINES: readonly ["engine", "engine2", "engine3", "engine4"];
export type EngineId = (typeof ENGINES)[number];
export declare const RADIANS: number;
export declare const clamp: (value: number, least: number, most: number) => number;
export declare const towards: (from: number, to: number, step: number) => number;
export declare const modulo: (value: number, divisor: number) => number;
/** The shorter turn from one heading to another, with right positive. */
export declare const turnTo: (from: number, to: number) => number;
/** The N2 of the fastest engine that drives the aircraft. */
export declare const fastestN2: ({ state, engines }: Shared) => number;
type Within<Folder extends string, Table> = {
    [Key in keyof Table & string as `${Folder}/${Key}`]: Table[Key];
};
/** A table for one engine or radio, with its folder put before each key. */
export declare function within<Folder extends string, Table extends object>(folder: Folder, table: Table): Within<Folder, Table>;
export {};
