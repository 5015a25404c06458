import type { PanelTable } from "cockpit/boards/hid";
import { bitsFrom, bytesFrom, from } from "./numbering.ts";

const LOGITECH = { vendor: 0x06a3, inputReport: 0, reportsOnlyChanges: true };

export const SWITCH: PanelTable = {
  ...LOGITECH,
  products: [0x0d67],
  switches: {
    ...from(1, "battery alternator avionics fuel-pump de-ice pitot cowl panel beacon nav strobe taxi landing"),
    ...from(14, "magnetos-off magnetos-right magnetos-left magnetos-both magnetos-start"),
    gear: [20, 19],
  },
  springsTo: { "magnetos-start": "magnetos-both" },
  reports: [
    { kind: "feature", length: 2, lamps: bitsFrom(1, "nose-green left-green right-green nose-red left-red right-red") },
  ],
};

const radioWindow = (first: number) => ({ at: bytesFrom(first, 5), digits: { blank: 0x0f, dash: 0xee, point: 0xd0 } });

export const RADIO: PanelTable = {
  ...LOGITECH,
  products: [0x0d05],
  switches: {
    ...from(1, "upper-com1 upper-com2 upper-nav1 upper-nav2 upper-adf upper-dme upper-xpdr"),
    ...from(8, "lower-com1 lower-com2 lower-nav1 lower-nav2 lower-adf lower-dme lower-xpdr"),
  },
  buttons: {
    ...from(15, "upper-swap lower-swap"),
    ...from(17, "upper-inner-up upper-inner-down upper-outer-up upper-outer-down"),
    ...from(21, "lower-inner-up lower-inner-down lower-outer-up lower-outer-down"),
  },
  reports: [
    {
      kind: "feature",
      // Windows needs the two bytes after the digits.
      length: 23,
      windows: {
        "upper-left": radioWindow(1),
        "upper-right": radioWindow(6),
        "lower-left": radioWindow(11),
        "lower-right": radioWindow(16),
      },
    },
  ],
};

export const MULTI: PanelTable = {
  ...LOGITECH,
  products: [0x0d06],
  switches: { ...from(1, "select-alt select-vs select-ias select-hdg select-crs"), "auto-throttle": 16 },
  buttons: {
    ...from(6, "knob-up knob-down ap hdg nav ias alt vs apr rev"),
    ...from(17, "flaps-up flaps-down trim-down trim-up"),
  },
  reports: [
    {
      kind: "feature",
      length: 13,
      windows: {
        upper: { at: bytesFrom(1, 5), digits: { blank: 0x0f } },
        lower: { at: bytesFrom(6, 5), digits: { blank: 0x0f, dash: 0xde } },
      },
      lamps: bitsFrom(11, "ap-lamp hdg-lamp nav-lamp ias-lamp alt-lamp vs-lamp apr-lamp rev-lamp"),
    },
  ],
};
