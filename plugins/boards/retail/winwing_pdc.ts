// Winwing's EFIS panels for the 737 NG and MAX. Their MINS and BARO knobs spring back, and have a second stop each way.
import type { PanelTable } from "cockpit/boards/hid";
import { from } from "./numbering.ts";
import { dimmer, WINWING } from "./winwing_lights.ts";

const MAP_KEYS = "wxr sta wpt arpt data pos terr";
const NEEDLES = "vor1 off1 adf1 vor2 off2 adf2";
const PUSHES = "rst ctr tfc std";
const SELECTORS = "mins-radio mins-baro inhg hpa mode-app mode-vor mode-map mode-pln";

export const PDC3N: PanelTable = {
  ...WINWING,
  products: [0xbb61, 0xbb62],
  buttons: {
    ...from(1, `fpv mtrs ${MAP_KEYS}`),
    ...from(16, `${PUSHES} mins-down-fast mins-up-fast baro-down-fast baro-up-fast`),
    "mins-down": 40,
    ...from(42, "mins-up baro-down"),
    "baro-up": 45,
  },
  switches: {
    ...from(10, NEEDLES),
    ...from(24, `${SELECTORS} range5 range10 range20 range40 range80 range160 range320 range640`),
    "mins-centre": 41,
    "baro-centre": 44,
  },
  reports: [dimmer("60 bb", 0, "backlight")],
};

export const PDC3M: PanelTable = {
  ...WINWING,
  products: [0xbb51, 0xbb52],
  buttons: {
    ...from(1, `fpv mtrs vsd ${MAP_KEYS}`),
    ...from(17, `${PUSHES} range-down range-up baro-down-fast baro-up-fast`),
    ...from(33, "mins-down-fast mins-down"),
    ...from(36, "mins-up mins-up-fast baro-down"),
    "baro-up": 40,
  },
  switches: { ...from(11, NEEDLES), ...from(25, SELECTORS), "mins-centre": 35, "baro-centre": 39 },
  reports: [dimmer("50 bb", 0, "backlight")],
};
