/** Logitech's, formerly Saitek's, Switch Panel. */
export declare const logitechSwitch: import("../../../runtime/api/plugin.js").Exported;
/** Logitech's Radio Panel. */
export declare const logitechRadio: import("../../../runtime/api/plugin.js").Exported;
/** Logitech's Multi Panel. */
export declare const logitechMulti: import("../../../runtime/api/plugin.js").Exported;
/** Honeycomb's Alpha yoke. */
export declare const honeycombAlpha: import("../../../runtime/api/plugin.js").Exported;
/** Honeycomb's Bravo throttle quadrant. */
export declare const honeycombBravo: import("../../../runtime/api/plugin.js").Exported;
/** Winwing's FCU, alone or with either EFIS or both. */
export declare const winwingFcu: import("../../../runtime/api/plugin.js").Exported;
