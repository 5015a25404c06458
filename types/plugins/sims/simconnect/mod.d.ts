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
    /** Sends an event, with a whole number if it takes one. */
    event(name: string, data?: number): Action;
    /** Writes a settable simulation variable or an `L:` variable. */
    set(name: string, unit: string, value: number | boolean): Action;
    /** For a knob or a lever: a settable variable with its unit, or an event that takes a number. */
    control(name: string, unit?: string): Control;
}
/** MSFS, FSX and Prepar3D. */
export declare const simconnect: import("../../../runtime/api/sim.js").Simulator<SimConnect>;
