/** Microsoft Flight Simulator, FSX and Prepar3D, through SimConnect over TCP. @module */
import { type Action, type Control, type Value } from "cockpit";
import { type Standard } from "cockpit/names";
/** What a SimConnect binding gets as `sim`. */
export interface SimConnect {
    readonly standard: Standard;
    /** A simulation variable in the given unit. An `L:` variable needs none. */
    value(name: string, unit: "bool"): Value<boolean>;
    value(name: string, unit: "string"): Value<string>;
    value(name: string, unit: string): Value<number>;
    value(name: `L:${string}`): Value<number>;
    /** An input event, or calculator code that gives a number. */
    value(name: `B:${string}` | `${string}(${string}`): Value<number>;
    /** Sends an event, with up to five whole numbers if it takes them. */
    event(name: string, data?: number, ...more: number[]): Action;
    /** Any command as a rig writes it, such as `H:NAME`, `B:NAME=1` or calculator code. */
    command(text: string): Action;
    /** Writes a settable simulation variable or an `L:` variable. */
    set(name: string, unit: string, value: number | boolean): Action;
    /** For a knob or a lever: a settable variable with its unit, an event that takes a number, or code with an `@`. */
    control(name: string, unit?: string): Control;
}
/** MSFS, FSX and Prepar3D. */
export declare const simconnect: import("../../../runtime/api/sim.js").Simulator<SimConnect>;
