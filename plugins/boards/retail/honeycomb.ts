// Both are ordinary joysticks, so their report descriptors say where each button and axis is.
import type { PanelTable } from "cockpit/boards/hid";
import { bitsFrom, from, pairsFrom } from "./numbering.ts";

export const ALPHA: PanelTable = {
  vendor: 0x294b,
  products: [0x1900],
  axes: { roll: "x", pitch: "y" },
  buttons: {
    ...from(1, "trigger left-white right-white right-red"),
    ...from(5, "left-rocker1 left-rocker2 left-rocker3 left-rocker4"),
    ...from(9, "right-rocker1 right-rocker2 right-rocker3 right-rocker4"),
    ...Object.fromEntries(["hat-up", "hat-right", "hat-down", "hat-left"].map((name) => [name, name])),
  },
  switches: {
    ...pairsFrom(13, "alternator battery bus1 bus2 beacon landing taxi nav strobe"),
    ...from(31, "magnetos-off magnetos-right magnetos-left magnetos-both magnetos-start"),
  },
  springsTo: { "magnetos-start": "magnetos-both" },
};

export const BRAVO: PanelTable = {
  vendor: 0x294b,
  products: [0x1901],
  axes: { lever1: "y", lever2: "x", lever3: "rz", lever4: "ry", lever5: "rx", lever6: "z" },
  buttons: {
    ...from(1, "hdg nav apr rev alt vs ias ap"),
    handle1: 29,
    ...from(9, "handle2 handle3 handle4 handle5 knob-up knob-down flaps-down flaps-up"),
    ...from(22, "trim-down trim-up"),
  },
  switches: {
    ...from(17, "select-ias select-crs select-hdg select-vs select-alt"),
    ...from(24, "detent1 detent2 detent3 detent4 detent5"),
    detent6: 33,
    reverser3: 30,
    reverser4: 48,
    gear: [32, 31],
    ...pairsFrom(34, "switch1 switch2 switch3 switch4 switch5 switch6 switch7"),
  },
  reports: [
    {
      kind: "feature",
      length: 5,
      lamps: {
        ...bitsFrom(1, "hdg-lamp nav-lamp apr-lamp rev-lamp alt-lamp vs-lamp ias-lamp ap-lamp"),
        ...bitsFrom(2, "left-green left-red nose-green nose-red right-green right-red master-warning engine-fire"),
        ...bitsFrom(3, "oil-pressure fuel-pressure anti-ice starter apu master-caution vacuum hydraulics"),
        ...bitsFrom(4, "fuel-pump parking-brake low-volts door"),
      },
    },
  ],
};
