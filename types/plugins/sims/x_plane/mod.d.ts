/** X-Plane 11 and 12, through their own UDP interface and 12's Web API. No plugin is needed. @module */
import { type Action, type Control, type Value } from "cockpit";
import { type Standard } from "cockpit/names";
/** What an X-Plane binding gets as `sim`. An array's element is `NAME[0]`, and a DATA slot is `DATA[ROW][SLOT]`. */
export interface XPlane {
    readonly standard: Standard;
    value(name: string): Value<number>;
    /** A dataref of bytes, read as text. */
    text(name: string, length?: number): Value<string>;
    /** Sends a command. A button's `hold` keeps it down. */
    command(name: string): Action;
    set(name: string, value: number | boolean): Action;
    /** Sets a dataref of bytes, which needs the Web API. */
    setText(name: string, text: string, length?: number): Action;
    /** A dataref for a knob or a lever to set. */
    control(name: string): Control;
}
/** X-Plane 11 and 12. */
export declare const xPlane: import("../../../runtime/api/sim.js").Simulator<XPlane>;
