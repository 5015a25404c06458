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
/** Winwing's PAP 3, the 737's autopilot panel. */
export declare const winwingPap3: import("../../../runtime/api/plugin.js").Exported;
/** Winwing's MCDU, without its screen. */
export declare const winwingMcdu: import("../../../runtime/api/plugin.js").Exported;
/** Winwing's PFP 3N, the 737's CDU, without its screen. */
export declare const winwingPfp3n: import("../../../runtime/api/plugin.js").Exported;
/** Winwing's PFP 4, the 747's CDU, without its screen. */
export declare const winwingPfp4: import("../../../runtime/api/plugin.js").Exported;
/** Winwing's PFP 7, the 777's CDU, without its screen. */
export declare const winwingPfp7: import("../../../runtime/api/plugin.js").Exported;
/** Winwing's 3N PDC, the 737 NG's EFIS panel. */
export declare const winwingPdc3n: import("../../../runtime/api/plugin.js").Exported;
/** Winwing's 3M PDC, the 737 MAX's EFIS panel. */
export declare const winwingPdc3m: import("../../../runtime/api/plugin.js").Exported;
