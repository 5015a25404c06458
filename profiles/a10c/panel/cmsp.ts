import { lcd } from "cockpit/devices/displays";
import { pot } from "cockpit/devices/knobs";
import { button, onOffOn, selector, toggle } from "cockpit/devices/switches";
import { inputs } from "./inputs.ts";

const place = { board: "main", area: "CMSP" } as const;
/** MENU springs back. */
const system = { ...place, legends: ["OFF", "ON", "MENU"], held: [2], startsAt: 0 };

export const cmsp = {
  cmspDisplay: lcd({ ...place, label: "CMSP", columns: 20, rows: 2 }),
  cmspSet1: button({ ...place, label: "SET 1", pin: "inputs.48" }),
  cmspSet2: button({ ...place, label: "SET 2", pin: "inputs.49" }),
  cmspSet3: button({ ...place, label: "SET 3", pin: "inputs.50" }),
  cmspSet4: button({ ...place, label: "SET 4", pin: "inputs.51" }),
  cmspReturn: button({ ...place, label: "RTN", pin: "inputs.52" }),
  // A switch that was left on must not empty the dispensers as the aircraft loads.
  cmspJettison: toggle({ ...place, label: "JTSN", pin: "inputs.53", sync: "report" }),
  cmspNext: onOffOn({ ...place, label: "NXT", legends: ["DN", "OFF", "UP"], pins: inputs(54, 2), held: [0, 2] }),
  cmspMissileWarning: onOffOn({ ...system, label: "MWS", pins: inputs(56, 2) }),
  cmspJammer: onOffOn({ ...system, label: "JMR", pins: inputs(58, 2) }),
  cmspRadarWarning: onOffOn({ ...system, label: "RWR", pins: inputs(60, 2) }),
  cmspDispenser: onOffOn({ ...system, label: "DISP", pins: inputs(62, 2) }),
  cmspMode: selector({
    ...place,
    label: "MODE",
    legends: ["OFF", "STBY", "MAN", "SEMI", "AUTO"],
    pins: inputs(64, 5),
    startsAt: 1,
  }),
  cmspBrightness: pot({ ...place, label: "BRT", pin: "A8" }),
};
