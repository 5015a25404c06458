declare const _default: import("../../../runtime/api/plugin.js").Exported;
export default _default;
