/** FlightGear, through its property WebSocket. @module */
import { type Action, type Control, type Scalar, type Value } from "cockpit";
import { type Standard } from "cockpit/names";
/** What a FlightGear binding gets as `sim`. */
export interface FlightGear {
    readonly standard: Standard;
    /** A property, as a number unless another type is given. */
    value(path: string): Value<number>;
    value(path: string, type: "bool"): Value<boolean>;
    value(path: string, type: "text"): Value<string>;
    /** Sets a property, and makes it if it is not there. */
    set(path: string, value: Scalar): Action;
    /** A property for a knob or a lever to set. */
    control(path: string): Control;
    /** Runs one of FlightGear's commands, such as `property-toggle`. */
    command(name: string, args?: Readonly<Record<string, Scalar>>): Action;
    /** Runs a Nasal script. */
    nasal(script: string): Action;
}
/** FlightGear, through its property server. */
export declare const flightgear: import("../../../runtime/api/sim.js").Simulator<FlightGear>;
