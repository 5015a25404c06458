/** The vendor and product of the USB board or adapter on a port, such as "2341:0043". Undefined if there is none. */
export declare function usbIdOf(address: string): Promise<string | undefined>;
/** Has searches ask this port again, as if its board had been plugged in again. */
export declare function markRewritten(address: string): void;
declare const _default: import("../../../runtime/api/plugin.js").Exported;
export default _default;
