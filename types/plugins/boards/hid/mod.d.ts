/** USB sticks, throttles, yokes and button boxes. @module */
import { defineBoard } from "cockpit";
import type { PanelTable } from "./panels/table.js";
export type { PanelTable };
declare const _default: import("../../../runtime/api/plugin.js").Exported;
export default _default;
/** Declares a kind of board from a USB panel's table. A function that gives the table is called only for a rig that has such a board. */
export declare function defineUsbPanel(panel: {
    readonly name: string;
    readonly description: string;
    readonly table: PanelTable | (() => PanelTable);
    /** For a panel with a product id for each seat: their names, in the order of the table's `products`. */
    readonly seats?: readonly string[];
}): ReturnType<typeof defineBoard>;
