/** `cockpit wiring`, and the same sheets for the dashboard. @module */
import { type CockpitView } from "cockpit";
import type { DrawnDevice } from "./device_pictures.js";
/** Every board's wiring sheet: as a whole `page` to print, and as `markup` and its `style` for a part of another page. */
export declare function wiringSheets(cockpit: CockpitView): Promise<{
    page: string;
    markup: string;
    style: string;
}>;
/** One device's circuits, each as a whole SVG file and in words. */
export declare function circuitPictures(device: DrawnDevice): Promise<{
    svg: string;
    alt: string;
}[]>;
declare const _default: import("../../../runtime/api/plugin.js").Exported;
export default _default;
