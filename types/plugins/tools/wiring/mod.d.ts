/** `cockpit wiring`, and the same sheets for the dashboard. @module */
import { type CockpitView } from "cockpit";
/** Every board's wiring sheet: as a whole `page` to print, and as `markup` and its `style` for a part of another page. */
export declare function wiringSheets(cockpit: CockpitView): Promise<{
    page: string;
    markup: string;
    style: string;
}>;
declare const _default: import("../../../runtime/api/plugin.js").Exported;
export default _default;
