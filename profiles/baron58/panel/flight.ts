import { encoder, pot } from "cockpit/devices/knobs";
import { lamp } from "cockpit/devices/lamps";
import { button, onOffOn, toggle } from "cockpit/devices/switches";

const controls = { board: "main", area: "Flight controls" } as const;
const gear = { board: "main", area: "Gear and flaps" } as const;
const axis = { ...controls, range: [-1, 1], deadZone: 2 } as const;
const trim = { ...controls, range: [-1, 1], step: 0.01 } as const;

export const flight = {
  pitch: pot({ ...axis, label: "PITCH", pin: "A1" }),
  roll: pot({ ...axis, label: "ROLL", pin: "A2" }),
  rudder: pot({ ...axis, label: "RUDDER", pin: "A3" }),
  leftBrake: pot({ ...controls, label: "L BRAKE", pin: "A4", deadZone: 5 }),
  rightBrake: pot({ ...controls, label: "R BRAKE", pin: "A5", deadZone: 5 }),
  parkingBrake: toggle({ ...controls, label: "PARK BRAKE", pin: "inputs.0", startsOn: true }),

  elevatorTrim: encoder({ ...trim, label: "ELEVATOR TRIM", pins: ["inputs.2", "inputs.3"], acceleration: 3 }),
  aileronTrim: encoder({ ...trim, label: "AILERON TRIM", pins: ["inputs.4", "inputs.5"] }),
  rudderTrim: encoder({ ...trim, label: "RUDDER TRIM", pins: ["inputs.6", "inputs.7"] }),
  trimUp: button({ ...controls, label: "TRIM UP", pin: "inputs.8" }),
  trimDown: button({ ...controls, label: "TRIM DN", pin: "inputs.9" }),

  flapLever: onOffOn({
    ...gear,
    label: "FLAPS",
    legends: ["UP", "APR", "DN"],
    pins: ["inputs.10", "inputs.11"],
    values: [0, 0.5, 1],
    startsAt: 0,
  }),
  // On is down.
  gearLever: toggle({ ...gear, label: "GEAR", pin: "inputs.12", sync: "report", startsOn: true }),
  hornMute: button({ ...gear, label: "HORN MUTE", pin: "inputs.13" }),
  noseGreen: lamp({ ...gear, label: "NOSE", pin: "lamps.24", range: [0.99, 1] }),
  leftGreen: lamp({ ...gear, label: "L", pin: "lamps.25", range: [0.99, 1] }),
  rightGreen: lamp({ ...gear, label: "R", pin: "lamps.26", range: [0.99, 1] }),
  inTransit: lamp({ ...gear, label: "IN TRANSIT", colour: "red", pin: "lamps.27", range: [0.01, 0.98] }),
};
