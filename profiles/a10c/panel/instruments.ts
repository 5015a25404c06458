import { servo, stepper, tachometer } from "cockpit/devices/gauges";
import { encoder } from "cockpit/devices/knobs";
import { airspeedIndicator } from "./airspeed.ts";
import { inputs } from "./inputs.ts";

const flight = { board: "main", area: "Flight instruments" } as const;
const engines = { board: "main", area: "Engines" } as const;
const card = { ...flight, motor: "28byj-48", wrap: true } as const;

export const instruments = {
  headingKnob: encoder({ ...flight, label: "HEADING SET", pins: inputs(70, 2), acceleration: 5 }),
  courseKnob: encoder({ ...flight, label: "COURSE SET", pins: inputs(72, 2), acceleration: 5 }),
  pressureKnob: encoder({ ...flight, label: "BARO", pins: inputs(74, 2) }),
  compass: stepper({ ...card, label: "HSI", pins: [33, 34, 35, 36], sensor: 37 }),
  // One turn is 1000 feet.
  altimeter: stepper({ ...card, label: "ALT", pins: [38, 39, 40, 41], sensor: 42, range: [0, 1000] }),
  airspeed: airspeedIndicator(stepper({ ...flight, label: "KNOTS", pins: [50, 51, 52, 53] })),

  leftCore: tachometer({ ...engines, label: "L CORE RPM", pins: [11, 10, 9] }),
  rightCore: tachometer({ ...engines, label: "R CORE RPM", pins: [6, 7, 8] }),
  // Pounds a square inch.
  leftOil: servo({ ...engines, label: "L OIL", pin: 43, range: [0, 100] }),
  rightOil: servo({ ...engines, label: "R OIL", pin: 44, range: [0, 100] }),
};
