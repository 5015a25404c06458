import { servo } from "cockpit/devices/gauges";
import { lamp } from "cockpit/devices/lamps";
import { button, onOffOn, toggle } from "cockpit/devices/switches";
import { inputs } from "./inputs.ts";

const place = { board: "main", area: "Gear and flaps" } as const;

export const gear = {
  // On is down.
  gearLever: toggle({ ...place, label: "LDG GEAR", pin: "inputs.1", startsOn: true }),
  hornSilence: button({ ...place, label: "L/G WRN SILENCE", pin: "inputs.2" }),
  downlockOverride: button({ ...place, label: "DOWNLOCK OVERRIDE", pin: "inputs.3" }),
  // The real one is held on by a magnet. A plain switch must not put it back on after the aircraft has let go.
  antiSkid: toggle({ ...place, label: "ANTI-SKID", pin: "inputs.4", sync: "report" }),
  landingLights: onOffOn({ ...place, label: "LIGHTS", legends: ["TAXI", "OFF", "LAND"], pins: inputs(5, 2) }),
  flapLever: onOffOn({ ...place, label: "FLAPS", legends: ["UP", "MVR", "DN"], pins: inputs(7, 2), startsAt: 0 }),
  noseGreen: lamp({ ...place, label: "N SAFE", pin: 45 }),
  leftGreen: lamp({ ...place, label: "L SAFE", pin: 46 }),
  rightGreen: lamp({ ...place, label: "R SAFE", pin: 47 }),
  gearWarning: lamp({ ...place, label: "GEAR HANDLE", pin: 48 }),
  flapGauge: servo({ ...place, label: "FLAPS", pin: 23, minPulse: 1000, maxPulse: 2000 }),
};
