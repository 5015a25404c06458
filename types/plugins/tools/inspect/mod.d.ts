import { doubtsOf, mistakesOf } from "./doubts.js";
export { noticeChanges } from "./notice_changes.js";
export { doubtsOf, mistakesOf };
declare const _default: import("../../../runtime/api/plugin.js").Exported;
export default _default;
