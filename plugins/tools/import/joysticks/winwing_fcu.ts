// What each of MobiFlight's addresses does on Winwing's FCU and its EFIS panels.
import { compare } from "../formulas/logic.ts";
import { allOf, choice, constant, not, type Term } from "../formulas/mod.ts";
import { arithmetic, computed, rounded } from "../formulas/numbers.ts";
import { call } from "../formulas/term.ts";
import { join } from "../formulas/texts.ts";
import { type Addresses, is, isSet, type Recipe } from "./addresses.ts";
import { type Case, digits, formatted, legend, plain, shown } from "./windows.ts";

const [MACH_MODE, TRACK_MODE] = ["Mach Mode On/Off", "TRK Mode On/Off"];
const [SPEEDS, HEADINGS, CLIMBS] = [
  ["Speed Value", "Mach Value"],
  ["Heading Value", "TRK Value"],
  ["VS Value", "FPA Value"],
];

const mod = (value: Term, by: number): Term =>
  computed("mod", [value, constant(by)], (number) => ((number % by) + by) % by);
const over = (value: Term, by: number): Term => arithmetic("/", value, constant(by));
const isKnown = (value: Term): Term =>
  value.value === undefined ? call("known", [value], { type: "number" }) : constant(true);
const below = (value: Term, limit: number): Term => compare("<", value, constant(limit));
/** Adding 20 to the value of a dot or of dashes puts out the legend beside them. */
const isOneOr21 = (value: Term): Term => is(mod(value, 20), 1);
/** A mode is 0, 1 or 2 for none. With three digits, the second is the lateral mode and the third the vertical. */
const lateral = (value: Term): Term => choice(below(value, 100), value, mod(rounded("trunc", over(value, 10)), 10));
const vertical = (value: Term): Term => mod(value, 10);

const isMach = (rows: Addresses): Term => rows.latest(MACH_MODE, (mode) => is(mode, 1));
const dashes = (rows: Addresses, address: string, text: string, test = (value: Term) => is(value, 1)): Case[] => [
  [rows.latest(address, test), { text }],
];

/** The second address is meant while `second` holds. With no row for the mode, the last row wins as usual. */
const modesOf = ([a = "", b = ""]: string[], second: Term): Record<string, Term> =>
  second.value === undefined ? { [a]: not(second), [b]: second } : {};

/** A legend that MobiFlight lights unless a row says otherwise. It is then lit while its window has a value. */
const usually =
  (address: string, test: (value: Term) => Term, window: string[]): Recipe =>
  (rows) => {
    if (rows.at(address).length > 0) return legend(rows, rows.latest(address, test));
    const [row] = rows.at(...window);
    return row && legend(rows, isKnown(row.value));
  };
const only =
  (address: string, test: (value: Term) => Term): Recipe =>
  (rows) =>
    legend(rows, rows.latest(address, test));

/** Whole hundreds end in two small zeros, as on the aircraft. */
function verticalSpeed(value: Term): Term {
  const feet = rounded("trunc", value);
  return choice(is(mod(feet, 100), 0), join([formatted(over(feet, 100), "+00"), "oo"]), formatted(feet, "+0000"));
}

const HEADING_LEGEND = usually(TRACK_MODE, (mode) => is(lateral(mode), 0), HEADINGS);
const TRACK_LEGEND = only(TRACK_MODE, (mode) => is(lateral(mode), 1));
const VS_LEGEND = usually(TRACK_MODE, (mode) => is(vertical(mode), 0), CLIMBS);
const FPA_LEGEND = only(TRACK_MODE, (mode) => is(vertical(mode), 1));

function efis(side: "Left" | "Right"): Record<string, Recipe> {
  const [hpa, inHg, qfe] = [`hPa Value ${side}`, `inHg Value ${side}`, `QFE Mode On/Off ${side}`];
  const isStandard = (rows: Addresses): Term => rows.latest(`STD Mode On/Off ${side}`, isSet);
  const pin = side.toLowerCase();
  return {
    [`${pin}-baro`]: (rows) =>
      digits(rows, {
        width: 4,
        first: [[isStandard(rows), { text: "Std " }]],
        values: { [hpa]: (value) => [plain(value)], [inHg]: (value) => [plain(value, { zeros: true, decimals: 2 })] },
        modes: modesOf([hpa, inHg], rows.latest(`inHg Mode On/Off ${side}`, isSet)),
      }),
    [`${pin}-qfe-legend`]: (rows) => legend(rows, allOf([rows.latest(qfe, isSet), not(isStandard(rows))])),
    [`${pin}-qnh-legend`]: (rows) => {
      const [row] = rows.at(qfe, hpa, inHg);
      const lit = allOf([not(rows.latest(qfe, isSet)), not(isStandard(rows))]);
      return row && legend(rows, lit.value === true ? isKnown(row.value) : lit);
    },
  };
}

export const FCU: Readonly<Record<string, Recipe>> = {
  speed: (rows) =>
    digits(rows, {
      width: 3,
      first: dashes(rows, "Speed Dashes On/Off", "---"),
      values: {
        // The mode lights the point, so a project may give Mach 0.78 as a speed of 78.
        "Speed Value": (value) => [
          [
            rows.at("Mach Value").length > 0 ? constant(false) : isMach(rows),
            plain(value, { scale: 0.01, decimals: 2 })[1],
          ],
          plain(value),
        ],
        "Mach Value": (value) => [plain(value, { decimals: 2 })],
      },
      modes: modesOf(SPEEDS, isMach(rows)),
    }),
  "spd-legend": usually(MACH_MODE, (mode) => is(mode, 0), SPEEDS),
  "mach-legend": (rows) => legend(rows, isMach(rows)),
  "speed-dot": only("Speed Dot", isSet),

  heading: (rows) =>
    digits(rows, {
      width: 3,
      first: dashes(rows, "Heading Dashes On/Off", "---"),
      values: { "Heading Value": (value) => [plain(value)], "TRK Value": (value) => [plain(value)] },
      modes: modesOf(
        HEADINGS,
        rows.latest(TRACK_MODE, (mode) => is(lateral(mode), 1)),
      ),
    }),
  "hdg-legend": HEADING_LEGEND,
  "trk-legend": TRACK_LEGEND,
  "lat-legend": usually(TRACK_MODE, (mode) => below(lateral(mode), 2), HEADINGS),
  "heading-dot": only("Heading Dot", isSet),
  "middle-hdg-legend": HEADING_LEGEND,
  "middle-trk-legend": TRACK_LEGEND,
  "middle-vs-legend": VS_LEGEND,
  "middle-fpa-legend": FPA_LEGEND,

  altitude: (rows) => digits(rows, { width: 5, values: { "Altitude Value": (value) => [plain(value)] } }),
  "alt-legend": usually("Altitude Dot", (dot) => below(dot, 2), ["Altitude Value"]),
  "altitude-dot": only("Altitude Dot", isOneOr21),
  "lvl-ch-legend": usually("VS Dashes On/Off", (value) => below(value, 20), ["Altitude Value"]),

  vs: (rows) =>
    digits(rows, {
      width: 5,
      first: dashes(rows, "VS Dashes On/Off", "-----", isOneOr21),
      values: {
        "VS Value": (value) => [shown(verticalSpeed(value))],
        "FPA Value": (value) => [shown(join([formatted(value, "+0.0"), "  "]))],
      },
      modes: modesOf(
        CLIMBS,
        rows.latest(TRACK_MODE, (mode) => is(vertical(mode), 1)),
      ),
    }),
  "vs-legend": VS_LEGEND,
  "fpa-legend": FPA_LEGEND,

  ...efis("Left"),
  ...efis("Right"),
};
