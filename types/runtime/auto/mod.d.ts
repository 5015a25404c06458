export { candidatesOf } from "./candidates.js";
declare const _default: import("../api/plugin.js").Exported;
export default _default;
