/** What several kinds of device have in common, for built-in kinds and for plugins. @module */
export { checkControl, checkKeys, checkSends, holder, missingKey } from "./actions.ts";
export {
  type Ask,
  type DashboardHooks,
  type Face,
  LAMP_COLOURS,
  type Look,
  type OutputTest,
  type Shown,
  type Step,
} from "./dashboard_hooks.ts";
export * from "./deprecated.ts";
export { createDial, type Dial, dialOptions, pair } from "./dial.ts";
export { type Feed, feed, OUTPUT_OPTIONS, type Output, rigFeed, type ShowOptions } from "./feed.ts";
export { blinker, type Light, type LightOptions, lampTest } from "./lights.ts";
export { type Appearance, appearanceOf, LOOK_OPTION } from "./looks.ts";
export { type Gauge, gauge, needle } from "./needle.ts";
export { brief, finite, fixed } from "./numbers.ts";
export { PWM_OPTIONS, pwmOutput } from "./pwm_output.ts";
export { SYNC_OPTION, syncControl, syncMode } from "./sync.ts";
