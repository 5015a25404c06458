/** What several kinds of device have in common, for built-in kinds and for plugins. @module */
export { checkControl, checkKeys, checkSends, holder, missingKey } from "./actions.js";
export { type Ask, type DashboardHooks, type Face, LAMP_COLOURS, type Look, type OutputTest, type Shown, type Step, } from "./dashboard_hooks.js";
export * from "./deprecated.js";
export { createDial, type Dial, dialOptions, pair } from "./dial.js";
export { type Feed, feed, OUTPUT_OPTIONS, type Output, rigFeed, type ShowOptions } from "./feed.js";
export { blinker, type Light, type LightOptions, lampTest } from "./lights.js";
export { type Appearance, appearanceOf, LOOK_OPTION } from "./looks.js";
export { type Gauge, gauge, needle } from "./needle.js";
export { brief, finite, fixed } from "./numbers.js";
export { PWM_OPTIONS, pwmOutput } from "./pwm_output.js";
export { SYNC_OPTION, syncControl, syncMode } from "./sync.js";
