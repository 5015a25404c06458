import { definePanel, type Handles } from "cockpit";
import { encoder } from "cockpit/devices/knobs";
import { lamp } from "cockpit/devices/lamps";
import { screen } from "cockpit/devices/screen";
import { button, toggle } from "cockpit/devices/switches";

const radio = { board: "main", area: "Radio" } as const;
const alerts = { board: "main", area: "Alerts" } as const;
const gear = { board: "main", area: "Gear" } as const;

// The pins are those that an Uno, a Nano, a Leonardo and a Pro Micro all have.
export const panel = definePanel({
  boards: { main: "leonardo", display: "display" },
  devices: {
    screen: screen({ board: "display", area: "Radio" }),
    // Its button goes between MHz and kHz.
    tuner: encoder({ ...radio, label: "TUNE", pins: [2, 3], button: 4 }),
    narrow: toggle({ ...radio, label: "SPACING", legends: ["25 kHz", "8.33 kHz"], pin: 5 }),
    nextPage: button({ ...radio, label: "PAGE", pin: "A3" }),

    cautionButton: button({ ...alerts, label: "MASTER CAUTION", pin: 6 }),
    cautionLamp: lamp({ ...alerts, label: "MASTER CAUTION", pin: 7 }),
    warningButton: button({ ...alerts, label: "MASTER WARNING", pin: 8 }),
    warningLamp: lamp({ ...alerts, label: "MASTER WARNING", pin: 9 }),

    // On is down.
    gearLever: toggle({ ...gear, label: "GEAR", pin: 10, startsOn: true }),
    noseGreen: lamp({ ...gear, label: "NOSE", pin: "A0" }),
    leftGreen: lamp({ ...gear, label: "LEFT", pin: "A1" }),
    rightGreen: lamp({ ...gear, label: "RIGHT", pin: "A2" }),
  },
});

export type Devices = Handles<typeof panel>;
