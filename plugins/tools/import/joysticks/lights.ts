// From MobiFlight's labels for a retail panel's lamps and lights to our pins.
import type { PanelTable } from "cockpit/boards/hid";
import { choice, constant, isOn, type Term } from "../formulas/mod.ts";
import { type Recipe, valueText } from "./addresses.ts";

/** By what is left of a label once it is spelt as our pins are. */
const OTHER_NAMES = new Map(
  Object.entries({
    "on/off": "ap",
    "center-green": "nose-green",
    "center-red": "nose-red",
    "starter-engaged": "starter",
    "low-oil-pressure": "oil-pressure",
    "low-fuel-pressure": "fuel-pressure",
    "low-hyd-pressure": "hydraulics",
    "aux-fuel-pump": "fuel-pump",
    speed: "spd",
    vs: "vert-spd",
    "a-cmd": "cmd-a",
    "b-cmd": "cmd-b",
    "a-cws": "cws-a",
    "b-cws": "cws-b",
    "l-ma": "left-ma",
    "r-ma": "right-ma",
  }),
);

/** Each address sets every dimmer whose pin ends so. */
const DIMMERS = Object.entries({
  "Backlight Percentage": /backlight$/,
  "LCD Percentage": /(window|screen)-light$/,
  "LED Percentage": /lamp-brightness$/,
});

function lampPin(label: string, pins: readonly string[]): string | undefined {
  const name = label
    .replace(/^(AP Mode -|Gear -|Gear|Lights -) /, "")
    .replace(/^(.+) (Left|Right)$/, "$2 $1")
    .toLowerCase()
    .replaceAll(/[ _]/g, "-");
  return [name, OTHER_NAMES.get(name)]
    .flatMap((each) => [`${each}-lamp`, each])
    .find((pin) => pins.includes(pin ?? ""));
}

const lamp =
  (label: string): Recipe =>
  (rows) => {
    const lit = rows
      .at(label)
      .reduce(
        (before: Term, { value, condition = constant(true) }) => choice(condition, isOn(value, "joystick"), before),
        constant(false),
      );
    return { keys: { kind: "lamp", shows: valueText(lit) } };
  };

const dimmer =
  (address: string): Recipe =>
  (rows) => {
    if (rows.at(address).length === 0) return undefined;
    const percent = rows.latest(address, (value) => value, constant(0));
    return { keys: { kind: "dimmer", shows: valueText(percent), range: [0, 100] } };
  };

/** For the lamps that have these labels, and for every dimmer. */
export function lightsOf({ reports = [] }: PanelTable, labels: readonly string[]): Record<string, Recipe> {
  const lampPins = reports.flatMap(({ lamps = {} }) => Object.keys(lamps));
  const dimmerPins = reports.flatMap(({ dimmers = {} }) => Object.keys(dimmers));
  return Object.fromEntries([
    ...labels.map((label) => [lampPin(label, lampPins), lamp(label)]).filter(([pin]) => pin !== undefined),
    ...DIMMERS.flatMap(([address, ending]) =>
      dimmerPins.filter((pin) => ending.test(pin)).map((pin) => [pin, dimmer(address)]),
    ),
  ]);
}
