/** Panels from the shop, by name. Each maker's tables are loaded only for a rig that has one of its panels. @module */
import { defineUsbPanel } from "cockpit/boards/hid";

const logitech = (): typeof import("./logitech.ts") => require("./logitech.ts");
const honeycomb = (): typeof import("./honeycomb.ts") => require("./honeycomb.ts");
const winwing = (): typeof import("./winwing.ts") => require("./winwing.ts");

/** Logitech's, formerly Saitek's, Switch Panel. */
export const logitechSwitch = defineUsbPanel({
  name: "logitech-switch",
  description: "Logitech's (Saitek's) Switch Panel",
  table: () => logitech().SWITCH,
});

/** Logitech's Radio Panel. */
export const logitechRadio = defineUsbPanel({
  name: "logitech-radio",
  description: "Logitech's (Saitek's) Radio Panel",
  table: () => logitech().RADIO,
});

/** Logitech's Multi Panel. */
export const logitechMulti = defineUsbPanel({
  name: "logitech-multi",
  description: "Logitech's (Saitek's) Multi Panel",
  table: () => logitech().MULTI,
});

/** Honeycomb's Alpha yoke. */
export const honeycombAlpha = defineUsbPanel({
  name: "honeycomb-alpha",
  description: "Honeycomb's Alpha yoke",
  table: () => honeycomb().ALPHA,
});

/** Honeycomb's Bravo throttle quadrant. */
export const honeycombBravo = defineUsbPanel({
  name: "honeycomb-bravo",
  description: "Honeycomb's Bravo throttle quadrant",
  table: () => honeycomb().BRAVO,
});

/** Winwing's FCU, alone or with either EFIS or both. */
export const winwingFcu = defineUsbPanel({
  name: "winwing-fcu",
  description: "Winwing's FCU, with or without EFIS",
  table: () => winwing().FCU,
});
