export type { Info as MobiFlightInfo } from "./codec.js";
declare const _default: import("../../../runtime/api/plugin.js").Exported;
export default _default;
