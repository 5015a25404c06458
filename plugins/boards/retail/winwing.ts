// The FCU and its EFIS panels are one USB device. Each report that is sent names the unit that it is for.
import type { PanelTable } from "cockpit/boards/hid";
import { bytesFrom, from } from "./numbering.ts";
import { dimmer, lamps, pinsOf, type Report, WINWING } from "./winwing_lights.ts";

const UNITS = { fcu: "10 bb", left: "0d bf", right: "0e bf" };
type Unit = keyof typeof UNITS;

const display = (unit: Unit, begins: string, pins: Pick<Report, "lamps" | "windows">): Report => ({
  kind: "output",
  length: 64,
  setUp: "f0 02",
  begins,
  followedBy: `f0 00 00 11 ${UNITS[unit]} 00 00 03 01 00 00 ff ff 02`,
  counter: 2,
  ...pins,
});

const SPEED = { a: 0x80, b: 0x40, c: 0x20, d: 0x10, e: 0x02, f: 0x08, g: 0x04 };
/** The FCU's other digits lie across two bytes. */
const SPLIT = { a: 0x0800, b: 0x0400, c: 0x0200, d: 0x0100, e: 0x20, f: 0x80, g: 0x40 };
/** A bar, and an upright two bytes on that makes it a plus. */
const SIGN = { g: 0x10, b: 0x100000 };
const BARO = { a: 0x10, b: 0x20, c: 0x40, d: 0x08, e: 0x04, f: 0x01, g: 0x02, point: 0x80 };

const FCU_LAMPS = { "loc-lamp": 3, "ap1-lamp": 5, "ap2-lamp": 7, "athr-lamp": 9, "exped-lamp": 11, "appr-lamp": 13 };
const FCU_DISPLAY = display("fcu", `f0 00 00 31 ${UNITS.fcu} 00 00 02 01 00 00 ff ff 02 00 00 20`, {
  windows: {
    speed: { at: bytesFrom(25, 3), digits: [{ ...SPEED, point: 0x0100 }, SPEED, SPEED] },
    heading: { at: bytesFrom(28, 3), digits: SPLIT },
    altitude: { at: bytesFrom(32, 5), digits: SPLIT },
    vs: { at: [37, ...bytesFrom(37, 4)], digits: [SIGN, { ...SPLIT, point: 0x1000 }, SPLIT, SPLIT, SPLIT] },
  },
  lamps: {
    "spd-legend": [28, 0x08],
    "mach-legend": [28, 0x04],
    "speed-dot": [28, 0x02],
    "hdg-legend": [31, 0x80],
    "trk-legend": [31, 0x40],
    "lat-legend": [31, 0x20],
    "heading-dot": [31, 0x10],
    "middle-hdg-legend": [32, 0x08],
    "middle-vs-legend": [32, 0x04],
    "middle-trk-legend": [32, 0x02],
    "middle-fpa-legend": [32, 0x01],
    "alt-legend": [33, 0x10],
    "lvl-ch-legend": [34, 0x101010],
    "altitude-dot": [40, 0x10],
    "vs-legend": [41, 0x40],
    "fpa-legend": [41, 0x80],
  },
});

const EFIS_KEYS = "fd ls cstr wpt vord ndb arpt";
const onSide = (side: Unit, names: string): string => names.replaceAll(/\S+/g, `${side}-$&`);
const efisButtons = (side: Unit, first: number) =>
  from(first, onSide(side, `${EFIS_KEYS} baro-push baro-pull baro-down baro-up`));
const efisSwitches = (side: Unit, first: number, needles: string) =>
  from(
    first,
    onSide(
      side,
      `inhg hpa mode-ls mode-vor mode-nav mode-arc mode-plan range10 range20 range40 range80 range160 range320 ${needles}`,
    ),
  );

function efisReports(side: Unit): Report[] {
  const baro = display(side, `f0 00 00 1a ${UNITS[side]} 00 00 02 01 00 00 ff ff 1d 00 00 09`, {
    windows: { [`${side}-baro`]: { at: bytesFrom(25, 4), digits: BARO } },
    lamps: { [`${side}-qfe-legend`]: [29, 0x01], [`${side}-qnh-legend`]: [29, 0x02] },
  });
  const keyLamps = from(3, EFIS_KEYS.replaceAll(/\S+/g, `${side}-$&-lamp`));
  return [
    baro,
    dimmer(UNITS[side], 0, `${side}-backlight`),
    dimmer(UNITS[side], 1, `${side}-window-light`, pinsOf(baro)),
    dimmer(UNITS[side], 17, `${side}-lamp-brightness`, Object.keys(keyLamps)),
    ...lamps(UNITS[side], keyLamps),
  ];
}

export const FCU: PanelTable = {
  ...WINWING,
  products: [0xbb10, 0xbc1d, 0xbc1e, 0xba01],
  buttons: {
    ...from(1, "mach loc trk ap1 ap2 athr exped metric appr"),
    ...from(10, "speed-down speed-up speed-push speed-pull heading-down heading-up heading-push heading-pull"),
    ...from(18, "altitude-down altitude-up altitude-push altitude-pull vs-down vs-up vs-push vs-pull"),
    ...efisButtons("left", 33),
    ...efisButtons("right", 65),
  },
  switches: {
    ...from(26, "altitude-100 altitude-1000"),
    ...efisSwitches("left", 44, "adf1 off1 vor1 adf2 off2 vor2"),
    ...efisSwitches("right", 76, "vor1 off1 adf1 vor2 off2 adf2"),
  },
  reports: [
    FCU_DISPLAY,
    dimmer(UNITS.fcu, 0, "backlight"),
    dimmer(UNITS.fcu, 30, "exped-backlight"),
    dimmer(UNITS.fcu, 1, "window-light", pinsOf(FCU_DISPLAY)),
    dimmer(UNITS.fcu, 17, "lamp-brightness", Object.keys(FCU_LAMPS)),
    ...lamps(UNITS.fcu, FCU_LAMPS),
    ...efisReports("left"),
    ...efisReports("right"),
  ],
};
