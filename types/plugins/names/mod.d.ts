/** The standard names: one list for MSFS, FSX, Prepar3D, X-Plane, FlightGear and the demo. @module */
import { type Action, type Binding, type Control, type Handles, type Names, type Panel, type StandardNames, type Translation, type Value } from "cockpit";
import type { Column } from "./columns.js";
import type { Entry } from "./entry.js";
import type { LIST } from "./list.js";
type List = typeof LIST;
type NamesOf<Kind> = {
    [Name in keyof List]: List[Name] extends Kind ? Name : never;
}[keyof List];
export type StandardName = keyof List;
export type Readable = NamesOf<Entry<"read" | "set">>;
export type Settable = NamesOf<Entry<"set">>;
/** A button, or a switch, which a press flips. */
export type Pressable = NamesOf<Entry<"press"> | Entry<"set", "boolean">>;
export type TypeOf<Name extends StandardName> = {
    boolean: boolean;
    number: number;
    text: string;
    none: never;
}[List[Name]["type"]];
/** What a binding in standard names gets as `sim`. */
export interface Standard {
    value<Name extends Readable>(name: Name): Value<TypeOf<Name>>;
    /** For a switch, a knob or a lever to set. */
    control(name: Settable): Control;
    set<Name extends Settable>(name: Name, value: TypeOf<Name>): Action;
    press(name: Pressable): Action;
}
/** What some names are in one simulator, or in one of its aircraft. */
export type Overrides = {
    readonly sim: string;
    readonly aircraft?: string | readonly string[];
} & {
    readonly [Name in StandardName]?: Translation;
};
/** For a simulator's plugin, to give its own bindings the standard names too, as `sim.standard`. */
export declare function standardApi(names: Names): Standard;
export declare const standard: {
    /** Says what each device means in every simulator that has the standard names. A simulator's own binding runs after it. */
    bind<P extends Panel>(panel: P, bind: (sim: Standard, devices: Handles<P>) => void, { overrides }?: {
        readonly overrides?: readonly Overrides[];
    }): Binding;
};
/** For a built-in simulator's `standard`. The list is loaded only when a cockpit uses that simulator. */
export declare const standardNames: (column: Column) => () => Promise<StandardNames>;
export {};
