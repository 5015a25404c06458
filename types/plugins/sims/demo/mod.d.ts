/** A small built-in aircraft, for trying a cockpit with no simulator. @module */
import { type Action, type Control, type Value } from "cockpit";
import { type Settable as StandardSetting } from "cockpit/names";
import type { EngineId, State } from "./system.js";
/** The demo also lets some faults be set, to try a panel's warnings. */
type Settable = StandardSetting | `${EngineId}/fire` | "fuel/pounds" | "alerts/caution" | "alerts/warning";
/** What a demo binding gets as `sim`. */
export interface Demo {
    value<Name extends keyof State>(name: Name): Value<State[Name]>;
    set<Name extends Settable>(name: Name, value: State[Name]): Action;
    control(name: Settable): Control;
}
/** The built-in aircraft, which flies a circuit by itself. */
export declare const demo: import("../../../runtime/api/sim.js").Simulator<Demo>;
export {};
