import { pot } from "cockpit/devices/knobs";
import { analogSelector, selector, toggle } from "cockpit/devices/switches";

const quadrant = { board: "main", area: "Engines" } as const;
const fuel = { board: "main", area: "Fuel" } as const;
// START springs back.
const magnetos = { ...quadrant, count: 5, legends: ["OFF", "R", "L", "BOTH", "START"], held: [4], startsAt: 3 };
const cowl = { ...quadrant, legends: ["CLOSED", "OPEN"] };
const tanks = { ...fuel, legends: ["OFF", "ON", "XFEED"], startsAt: 1 };

export const engines = {
  leftThrottle: pot({ ...quadrant, label: "L THROTTLE", pin: "A6" }),
  rightThrottle: pot({ ...quadrant, label: "R THROTTLE", pin: "A7" }),
  leftPropeller: pot({ ...quadrant, label: "L PROP", pin: "A8", startsAt: 1 }),
  rightPropeller: pot({ ...quadrant, label: "R PROP", pin: "A9", startsAt: 1 }),
  leftMixture: pot({ ...quadrant, label: "L MIXTURE", pin: "A10", startsAt: 1 }),
  rightMixture: pot({ ...quadrant, label: "R MIXTURE", pin: "A11", startsAt: 1 }),
  leftMagnetos: analogSelector({ ...magnetos, label: "L MAGNETOS", pin: "A12" }),
  rightMagnetos: analogSelector({ ...magnetos, label: "R MAGNETOS", pin: "A13" }),
  leftCowlFlap: toggle({ ...cowl, label: "L COWL FLAP", pin: "inputs.16" }),
  rightCowlFlap: toggle({ ...cowl, label: "R COWL FLAP", pin: "inputs.17" }),

  leftBoostPump: toggle({ ...fuel, label: "L BOOST", pin: "inputs.18" }),
  rightBoostPump: toggle({ ...fuel, label: "R BOOST", pin: "inputs.19" }),
  leftFuelSelector: selector({ ...tanks, label: "L ENGINE FUEL", pins: ["inputs.20", "inputs.21", "inputs.22"] }),
  rightFuelSelector: selector({ ...tanks, label: "R ENGINE FUEL", pins: ["inputs.23", "inputs.24", "inputs.25"] }),
};
