// Winwing's autopilot panel for the 737.
import type { PanelTable } from "cockpit/boards/hid";
import { from, pairsFrom } from "./numbering.ts";
import { dimmer, lamps, pinsOf, type Report, WINWING } from "./winwing_lights.ts";

const UNIT = "0f bf";

/** A digit is the same bit of every fourth byte. Its own byte has its point, if it has one. */
const digit = (bit: number, hasPoint = false) => ({
  ...Object.fromEntries([..."gfedcba"].map((segment, index) => [segment, [[4 * (index + 1), bit] as const]])),
  ...(hasPoint && { point: bit }),
});
/** A bar, and the two halves of an upright that make it a plus. */
const SIGN = { g: [[4, 0x10]], b: [[17, 0x80]], c: [[13, 0x80]] } as const;

const DISPLAY: Report = {
  kind: "output",
  length: 64,
  begins: `f0 00 00 38 ${UNIT} 00 00 02 01 00 00 00 00 00 00 00 2b`,
  // The first four bytes are the end of the digits' message, for which one report is too short.
  followedBy: `f0 00 00 15 00 00 00 00 ${UNIT} 00 00 03 01`,
  counter: 2,
  countsEach: true,
  windows: {
    "left-course": { at: [25, 25, 25], digits: [digit(0x80), digit(0x40), digit(0x20, true)] },
    speed: { at: [25, 25, 25, 25], digits: [digit(0x08), digit(0x04, true), digit(0x02), digit(0x01)] },
    heading: { at: [26, 26, 26], digits: [digit(0x40), digit(0x20), digit(0x10)] },
    altitude: {
      at: [26, 26, 26, 27, 27],
      digits: [digit(0x04), digit(0x02), digit(0x01, true), digit(0x80), digit(0x40)],
    },
    vs: { at: [27, 27, 27, 27, 27], digits: [SIGN, digit(0x08), digit(0x04, true), digit(0x02), digit(0x01)] },
    "right-course": { at: [28, 28, 28], digits: [digit(0x40), digit(0x20), digit(0x10, true)] },
  },
  lamps: {
    "ias-legend": [54, 0x80],
    "mach-legend": [50, 0x80],
    "hdg-legend": [54, 0x08],
    "trk-legend": [46, 0x08],
    "vs-legend": [56, 0x80],
    "fpa-legend": [52, 0x80],
  },
};

const MODES = "n1 spd vnav lvl-chg hdg-sel lnav vor-loc app alt-hld vert-spd cmd-a cws-a cmd-b cws-b";
const LAMPS = from(3, `${MODES} at-arm left-ma right-ma`.replaceAll(/\S+/g, "$&-lamp"));

export const PAP3: PanelTable = {
  ...WINWING,
  products: [0xbf0f],
  buttons: {
    ...from(1, `${MODES} changeover spd-intv alt-intv`),
    ...from(18, "left-course-down left-course-up speed-down speed-up heading-down heading-up"),
    ...from(24, "altitude-down altitude-up right-course-down right-course-up"),
    ...from(39, "vs-down vs-up"),
  },
  switches: {
    ...pairsFrom(28, "left-fd right-fd"),
    disengage: [33, 32],
    ...from(34, "bank10 bank15 bank20 bank25 bank30"),
    "at-arm": [41, 42],
  },
  reports: [
    // First, so that it is the first to be switched off.
    ...lamps(UNIT, { solenoid: 30 }),
    DISPLAY,
    dimmer(UNIT, 0, "backlight"),
    dimmer(UNIT, 1, "window-light", pinsOf(DISPLAY)),
    dimmer(UNIT, 2, "lamp-brightness", Object.keys(LAMPS)),
    ...lamps(UNIT, LAMPS),
  ],
};
