// Tanks and their selectors.
import { onOff, reading, selector } from "./entry.ts";
import { dataref, flipped, notInCessna, POUNDS_IN_A_KILOGRAM } from "./shorthand.ts";

type Side = "left" | "right";

const tank = (index: number, name: string): string => `/consumables/fuel/tank[${index}]/${name}`;
/** The Cessna has standard tanks, 0 and 1, and long-range ones, 2 and 3. This says that the second pair is fitted. */
const LONG_RANGE = "{/fdm/jsbsim/fuel/tank}";
const fitted = (side: Side, name: string): string => {
  const index = side === "left" ? 0 : 1;
  return `if(${LONG_RANGE}, {${tank(index + 2, name)}}, {${tank(index, name)}})`;
};
const cessnaValves = (left: boolean, right: boolean): string[] =>
  [left, right, left, right].map(
    (open, index) => `${tank(index, "selected")}=${open ? `${LONG_RANGE} ${index < 2 ? "==" : "!="} 0` : 0}`,
  );

function pounds(side: Side, index: number) {
  return reading(`Fuel gauge of the ${side} tank, by weight`, "pounds", [0, 600], {
    simconnect: `{FUEL ${side.toUpperCase()} QUANTITY, gallons} * {FUEL WEIGHT PER GALLON, pounds}`,
    xPlane: `{sim/cockpit2/fuel/fuel_quantity[${index}]} * ${POUNDS_IN_A_KILOGRAM}`,
    flightgear: tank(index, "level-lbs"),
    c172p: fitted(side, "level-lbs"),
  });
}

function percent(side: Side, index: number) {
  const name = `FUEL ${side.toUpperCase()}`;
  const capacity = `{sim/aircraft/weight/acf_m_fuel_tot} * {sim/aircraft/overflow/acf_tank_rat[${index}]}`;
  return reading(`Fuel gauge of the ${side} tank: 100 is full`, "percent", [0, 100], {
    simconnect: `100 * {${name} QUANTITY, gallons} / {${name} CAPACITY, gallons}`,
    xPlane: `100 * {sim/cockpit2/fuel/fuel_quantity[${index}]} / (${capacity})`,
    flightgear: `100 * {${tank(index, "level-norm")}}`,
    c172p: `100 * ${fitted(side, "level-norm")}`,
  });
}

/** ON feeds an engine from its own wing, and XFEED from the other. */
function twinSelector(side: Side) {
  const isLeft = side === "left";
  const [event, own, other] = isLeft ? ["FUEL_SELECTOR", "LEFT", "RIGHT"] : ["FUEL_SELECTOR_2", "RIGHT", "LEFT"];
  const code = `{FUEL TANK SELECTOR:${isLeft ? 1 : 2}, enum}`;
  // SimConnect's 2 is left and 3 right, and 13 to 15 are its kinds of crossfeed.
  const crossfed = `${code} == ${isLeft ? 3 : 2} or (${code} >= 13 and ${code} <= 15)`;
  const name = `sim/cockpit2/fuel/fuel_tank_selector_${side}`;
  return selector(`Fuel selector of a twin's ${side} engine, with crossfeed`, ["OFF", "ON", "XFEED"], {
    simconnect: {
      read: `if(${code} == 0, 0, if(${crossfed}, 2, 1))`,
      positions: ["OFF", own, other].map((position) => `${event}_${position}`),
    },
    // X-Plane's 1 is left and 3 right.
    xPlane: { read: name, set: name, values: isLeft ? [0, 1, 3] : [0, 3, 1] },
  });
}

export const fuel = {
  "fuel/pounds": reading("Total fuel on board, by weight", "pounds", [0, 1200], {
    simconnect: "FUEL TOTAL QUANTITY WEIGHT, pounds",
    xPlane: `{sim/flightmodel/weight/m_fuel_total} * ${POUNDS_IN_A_KILOGRAM}`,
    flightgear: "/consumables/fuel/total-fuel-lbs",
  }),
  "fuel/kilograms": reading("Total fuel on board, in kg", "kilograms", [0, 550], {
    otherwise: `{fuel/pounds} / ${POUNDS_IN_A_KILOGRAM}`,
  }),
  "fuel/percent": reading("Total fuel quantity: 100 is full tanks", "percent", [0, 100], {
    simconnect: "100 * {FUEL TOTAL QUANTITY, gallons} / {FUEL TOTAL CAPACITY, gallons}",
    // The capacity is in kilograms too, although X-Plane's list says pounds.
    xPlane: "100 * {sim/flightmodel/weight/m_fuel_total} / {sim/aircraft/weight/acf_m_fuel_tot}",
    flightgear: "100 * {/consumables/fuel/total-fuel-norm}",
    // FlightGear's own total counts the pair of tanks that is not fitted.
    c172p: `50 * (${fitted("left", "level-norm")} + ${fitted("right", "level-norm")})`,
  }),
  "fuel/left-pounds": pounds("left", 0),
  "fuel/right-pounds": pounds("right", 1),
  "fuel/left-percent": percent("left", 0),
  "fuel/right-percent": percent("right", 1),
  "fuel/selector": selector("Fuel tank selector of a single", ["OFF", "LEFT", "BOTH", "RIGHT"], {
    simconnect: { read: "FUEL TANK SELECTOR:1, enum", set: "FUEL_SELECTOR_SET", values: [0, 2, 1, 3] },
    xPlane: {
      read: "sim/cockpit2/fuel/fuel_tank_selector",
      set: "sim/cockpit2/fuel/fuel_tank_selector",
      values: [0, 1, 4, 3],
    },
    c172p: {
      read: `choose(${fitted("left", "selected")} + 2 * ${fitted("right", "selected")}, 0, 1, 3, 2)`,
      positions: [
        cessnaValves(false, false),
        cessnaValves(true, false),
        cessnaValves(true, true),
        cessnaValves(false, true),
      ],
    },
  }),
  "fuel/selector-left": twinSelector("left"),
  "fuel/selector-right": twinSelector("right"),
  "fuel/crossfeed": onOff("Fuel crossfeed valve, of a jet: on is open", {
    simconnect: { read: "FUEL CROSS FEED, enum", on: "CROSS_FEED_OPEN", off: "CROSS_FEED_OFF" },
    xPlane: {
      read: "{sim/cockpit2/fuel/auto_crossfeed} == 2",
      on: "sim/fuel/auto_crossfeed_on_open",
      off: "sim/fuel/auto_crossfeed_off",
    },
  }),
  "fuel/dump": onOff("Fuel dump (jettison) switch", {
    simconnect: flipped("FUEL DUMP SWITCH", "FUEL_DUMP_TOGGLE"),
    xPlane: dataref("switches/dump_fuel", "flight_controls/dump_fuel_toggle"),
    ...notInCessna("/controls/fuel/dump-valve"),
  }),
};
