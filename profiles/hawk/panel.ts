import { definePanel } from "cockpit";
import { meter, servo, tachometer } from "cockpit/devices/gauges";
import { lamp } from "cockpit/devices/lamps";
import { button, toggle } from "cockpit/devices/switches";

const gear = { board: "main", area: "Gear" } as const;
const warnings = { board: "main", area: "Central warning panel" } as const;

export const panel = definePanel({
  boards: { rpm: "uno", main: "mega" },
  devices: {
    rpm: tachometer({ board: "rpm", area: "Engine", label: "PERCENT RPM", hzPerPercent: 0.7, maxPercent: 110 }),

    exhaust: meter({ board: "main", area: "Engine", label: "TGT °C", pin: 7, range: [0, 800] }),
    fuelContents: meter({ board: "main", area: "Engine", label: "FUEL LB", pin: 8, range: [0, 3000] }),
    flaps: servo({ board: "main", area: "Gear", label: "FLAPS", pin: 42, minPulse: 1000, maxPulse: 2000 }),

    battery: toggle({ board: "main", area: "Electrics", label: "BATT", pin: 24, startsOn: true }),

    // On is down. A lever that was left up must not raise the gear on the ground, so it only reports.
    gearLever: toggle({ ...gear, label: "GEAR", pin: 22, sync: "report", startsOn: true }),
    noseGreen: lamp({ ...gear, label: "NOSE LOCKED", pin: 30 }),
    leftGreen: lamp({ ...gear, label: "LEFT LOCKED", pin: 31 }),
    rightGreen: lamp({ ...gear, label: "RIGHT LOCKED", pin: 32 }),
    noseRed: lamp({ ...gear, label: "NOSE UNLOCKED", pin: 33 }),
    leftRed: lamp({ ...gear, label: "LEFT UNLOCKED", pin: 34 }),
    rightRed: lamp({ ...gear, label: "RIGHT UNLOCKED", pin: 35 }),

    attention: lamp({ ...warnings, label: "ATTENTION", pin: 36 }),
    cancel: button({ ...warnings, label: "CANCEL", pin: 26 }),
    fire: lamp({ ...warnings, label: "FIRE", pin: 37 }),
    oil: lamp({ ...warnings, label: "OIL", pin: 38 }),
    generator: lamp({ ...warnings, label: "GEN", pin: 39 }),
    hydraulics: lamp({ ...warnings, label: "HYD", pin: 40 }),
    fuel: lamp({ ...warnings, label: "FUEL", pin: 41 }),
  },
});
