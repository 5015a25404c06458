/** Panels from the shop, by name. Each maker's tables are loaded only for a rig that has one of its panels. @module */
import { defineUsbPanel, type PanelTable } from "cockpit/boards/hid";

const logitech = (): typeof import("./logitech.ts") => require("./logitech.ts");
const honeycomb = (): typeof import("./honeycomb.ts") => require("./honeycomb.ts");
const winwing = (): typeof import("./winwing.ts") => require("./winwing.ts");
const pap3 = (): typeof import("./winwing_pap3.ts") => require("./winwing_pap3.ts");
const cdu = (): typeof import("./winwing_cdu.ts") => require("./winwing_cdu.ts");
const pdc = (): typeof import("./winwing_pdc.ts") => require("./winwing_pdc.ts");

const tables = new Map<string, () => PanelTable>();
const PILOTS = ["captain", "first-officer"];
const CREW = [...PILOTS, "observer"];

function panel(
  given: Parameters<typeof defineUsbPanel>[0] & { table: () => PanelTable },
): ReturnType<typeof defineUsbPanel> {
  tables.set(given.name, given.table);
  return defineUsbPanel(given);
}

/** @internal The table of one of these kinds of board, such as "honeycomb-bravo". */
export const retailTable = (kind: string): PanelTable | undefined => tables.get(kind)?.();

/** Logitech's, formerly Saitek's, Switch Panel. */
export const logitechSwitch = panel({
  name: "logitech-switch",
  description: "Logitech's (Saitek's) Switch Panel",
  table: () => logitech().SWITCH,
});

/** Logitech's Radio Panel. */
export const logitechRadio = panel({
  name: "logitech-radio",
  description: "Logitech's (Saitek's) Radio Panel",
  table: () => logitech().RADIO,
});

/** Logitech's Multi Panel. */
export const logitechMulti = panel({
  name: "logitech-multi",
  description: "Logitech's (Saitek's) Multi Panel",
  table: () => logitech().MULTI,
});

/** Honeycomb's Alpha yoke. */
export const honeycombAlpha = panel({
  name: "honeycomb-alpha",
  description: "Honeycomb's Alpha yoke",
  table: () => honeycomb().ALPHA,
});

/** Honeycomb's Bravo throttle quadrant. */
export const honeycombBravo = panel({
  name: "honeycomb-bravo",
  description: "Honeycomb's Bravo throttle quadrant",
  table: () => honeycomb().BRAVO,
});

/** Winwing's FCU, alone or with either EFIS or both. */
export const winwingFcu = panel({
  name: "winwing-fcu",
  description: "Winwing's FCU, with or without EFIS",
  table: () => winwing().FCU,
});

/** Winwing's PAP 3, the 737's autopilot panel. */
export const winwingPap3 = panel({
  name: "winwing-pap3",
  description: "Winwing's PAP 3, the 737's autopilot panel",
  table: () => pap3().PAP3,
});

/** Winwing's MCDU, without its screen. */
export const winwingMcdu = panel({
  name: "winwing-mcdu",
  description: "Winwing's MCDU, without its screen",
  table: () => cdu().MCDU,
  seats: CREW,
});

/** Winwing's PFP 3N, the 737's CDU, without its screen. */
export const winwingPfp3n = panel({
  name: "winwing-pfp3n",
  description: "Winwing's PFP 3N, the 737's CDU, without its screen",
  table: () => cdu().PFP3N,
  seats: CREW,
});

/** Winwing's PFP 4, the 747's CDU, without its screen. */
export const winwingPfp4 = panel({
  name: "winwing-pfp4",
  description: "Winwing's PFP 4, the 747's CDU, without its screen",
  table: () => cdu().PFP4,
  seats: CREW,
});

/** Winwing's PFP 7, the 777's CDU, without its screen. */
export const winwingPfp7 = panel({
  name: "winwing-pfp7",
  description: "Winwing's PFP 7, the 777's CDU, without its screen",
  table: () => cdu().PFP7,
  seats: CREW,
});

/** Winwing's 3N PDC, the 737 NG's EFIS panel. */
export const winwingPdc3n = panel({
  name: "winwing-pdc3n",
  description: "Winwing's 3N PDC, the 737 NG's EFIS panel",
  table: () => pdc().PDC3N,
  seats: PILOTS,
});

/** Winwing's 3M PDC, the 737 MAX's EFIS panel. */
export const winwingPdc3m = panel({
  name: "winwing-pdc3m",
  description: "Winwing's 3M PDC, the 737 MAX's EFIS panel",
  table: () => pdc().PDC3M,
  seats: PILOTS,
});
