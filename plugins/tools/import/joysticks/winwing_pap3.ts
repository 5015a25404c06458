// What each of MobiFlight's addresses does on Winwing's PAP 3. A value that is all nines stands for dashes.
import { compare } from "../formulas/logic.ts";
import { choice, constant, not, type Term } from "../formulas/mod.ts";
import { absolute, arithmetic, rounded } from "../formulas/numbers.ts";
import { join, padded } from "../formulas/texts.ts";
import { type Addresses, is, isSet, type Recipe } from "./addresses.ts";
import { type Case, digits, formatted, legend, plain, shown } from "./windows.ts";

const dashesAt = (value: Term, nines: number, text: string): Case => [is(value, nines), { text }];
const hidden = (rows: Addresses, window: string): Case[] => [
  [rows.latest(`${window} Shown On/Off`, (value) => not(isSet(value))), { text: "" }],
];
const label =
  (name: string): Recipe =>
  (rows) =>
    legend(rows, rows.latest(`${name} Label On/Off`, isSet));
const course =
  (side: string): Recipe =>
  (rows) =>
    digits(rows, {
      width: 3,
      first: hidden(rows, `Course ${side}`),
      values: { [`Course ${side} Value`]: (value) => [plain(value)] },
    });
const direction = (value: Term): Case[] => [dashesAt(value, 999, "---"), plain(value)];
const sign = (value: Term): Term => choice(compare("<", value, constant(0)), constant("-"), constant("+"));

/** An A before the speed warns that it is too low, and an 8 that it is too high. */
const speed: Recipe = (rows) => {
  const low = choice(rows.latest("Speed A On/Off", isSet), constant("A"), constant(""));
  const warning = choice(rows.latest("Speed B On/Off", isSet), constant("8"), low);
  // A simulator's 0.78 may be a little less.
  const hundredths = (mach: Term): Term =>
    rounded("trunc", arithmetic("+", arithmetic("*", mach, constant(100)), constant(0.001)));
  return digits(rows, {
    width: 4,
    first: hidden(rows, "Speed"),
    values: {
      "Speed Value": (value) => [
        dashesAt(value, 999, "---"),
        shown(join([warning, formatted(rounded("trunc", value), "000")])),
      ],
      "Mach Value": (value) => [
        dashesAt(value, 9.99, "---"),
        shown(
          choice(
            compare("<", value, constant(1)),
            join([warning, ".", formatted(hundredths(value), "00")]),
            formatted(value, "0.00"),
          ),
        ),
      ],
    },
  });
};

export const PAP3: Readonly<Record<string, Recipe>> = {
  "left-course": course("Left"),
  speed,
  "ias-legend": label("IAS"),
  "mach-legend": label("MACH"),
  heading: (rows) => digits(rows, { width: 3, values: { "Heading Value": direction, "TRK Value": direction } }),
  "hdg-legend": label("HDG"),
  "trk-legend": label("TRK"),
  altitude: (rows) =>
    digits(rows, {
      width: 5,
      values: { "Altitude Value": (value) => [[is(value, 0), { text: "0000" }], plain(value, {})] },
    }),
  vs: (rows) =>
    digits(rows, {
      width: 5,
      first: hidden(rows, "VS"),
      values: {
        "VS Value": (value) => [
          [not(isSet(value)), { text: "" }],
          dashesAt(value, 9999, "-----"),
          shown(join([sign(value), padded("padLeft", rounded("trunc", absolute(value)), 4, " ")])),
        ],
        "FPA Value": (value) => [
          [compare("<", absolute(value), constant(0.05)), { text: "0.0 " }],
          dashesAt(value, 99.9, "-----"),
          shown(join([sign(value), " ", formatted(absolute(value), "0.0"), " "])),
        ],
      },
    }),
  "vs-legend": label("VS"),
  "fpa-legend": label("FPA"),
  "right-course": course("Right"),
};
