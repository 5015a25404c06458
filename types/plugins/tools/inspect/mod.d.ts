import type * as Doubts from "./doubts.js";
/** What is doubtful in a cockpit that can run. */
export declare const doubtsOf: typeof Doubts.doubtsOf;
declare const _default: import("../../../runtime/api/plugin.js").Exported;
export default _default;
