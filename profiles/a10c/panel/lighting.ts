import { pot } from "cockpit/devices/knobs";
import { dimmer } from "cockpit/devices/lamps";
import { onOffOn, toggle } from "cockpit/devices/switches";
import { inputs } from "./inputs.ts";

const place = { board: "main", area: "Lighting" } as const;

export const lighting = {
  positionLights: onOffOn({ ...place, label: "POSITION", legends: ["FLASH", "OFF", "STEADY"], pins: inputs(16, 2) }),
  // Held on by a magnet, as the anti-skid switch is.
  antiCollision: toggle({ ...place, label: "ANTI-COLLISION", pin: "inputs.18", sync: "report" }),
  noseLights: toggle({ ...place, label: "NOSE ILLUM", pin: "inputs.19" }),
  signalLights: toggle({ ...place, label: "SIGNAL LTS", legends: ["DIM", "BRT"], pin: "inputs.20" }),
  compassLights: toggle({ ...place, label: "ACCEL & COMP", pin: "inputs.21" }),
  formationKnob: pot({ ...place, label: "FORMATION", pin: "A0" }),
  engineKnob: pot({ ...place, label: "ENG INST", pin: "A1" }),
  flightKnob: pot({ ...place, label: "FLT INST", pin: "A2" }),
  auxiliaryKnob: pot({ ...place, label: "AUX INST", pin: "A3" }),
  floodKnob: pot({ ...place, label: "FLOOD", pin: "A4" }),
  consoleKnob: pot({ ...place, label: "CONSOLE", pin: "A5" }),
  consoleLights: dimmer({ ...place, label: "CONSOLE BACKLIGHT", pin: 2 }),
  flightLights: dimmer({ ...place, label: "INSTRUMENT BACKLIGHT", pin: 3 }),
};
