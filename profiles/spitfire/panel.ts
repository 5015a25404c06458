import { definePanel } from "cockpit";
import { mcp23017 } from "cockpit/devices/chips";
import { servo } from "cockpit/devices/gauges";
import { pot } from "cockpit/devices/knobs";
import { lamp } from "cockpit/devices/lamps";
import { button, toggle } from "cockpit/devices/switches";

const engine = { board: "main", area: "Engine" } as const;
const airframe = { board: "main", area: "Airframe" } as const;
const typing = { board: "main", area: "Typing" } as const;

// An Arduino Micro has the Leonardo's chip and pins.
export const panel = definePanel({
  boards: { main: "leonardo" },
  devices: {
    switches: mcp23017({ board: "main", area: "Chips", address: 0x20, interrupt: 7 }),
    leftMagneto: toggle({ ...engine, label: "L MAGNETO", pin: "switches.B0" }),
    rightMagneto: toggle({ ...engine, label: "R MAGNETO", pin: "switches.B1" }),
    gearLever: toggle({ ...airframe, label: "CHASSIS", pin: "switches.B2", startsOn: true }),
    flaps: toggle({ ...airframe, label: "FLAPS", pin: "switches.B3" }),
    canopy: toggle({ ...airframe, label: "CANOPY", legends: ["SHUT", "OPEN"], pin: "switches.B4", startsOn: true }),
    cartridge: button({ ...engine, label: "CARTRIDGE", pin: "switches.B5", latching: true }),
    primer: button({ ...engine, label: "PRIMER", pin: "switches.B6", latching: true }),
    starter: button({ ...engine, label: "STARTER", pin: "switches.B7" }),

    // Pin 2 is the Micro's SDA, so the guard cannot be there.
    guard: button({ ...typing, label: "GUARD", pin: 4 }),
    kill: toggle({ ...typing, label: "KILL", pin: 5, sync: "panel" }),

    // With nothing wired to them, these would work the throttle and shut off the fuel. So they wait to be enabled.
    throttle: pot({ ...engine, label: "THROTTLE", pin: "A0", enabled: false }),
    upperCock: toggle({ ...engine, label: "TOP TANK", pin: "switches.A0", startsOn: true, enabled: false }),
    lowerCock: toggle({ ...engine, label: "BOTTOM TANK", pin: "switches.A1", startsOn: true, enabled: false }),

    gearDown: lamp({ ...airframe, label: "DOWN", colour: "green", pin: 8 }),
    gearUp: lamp({ ...airframe, label: "UP", colour: "red", pin: 6 }),
    rpm: servo({ ...engine, label: "RPM", pin: 9, range: [0, 5000] }),
    // Pounds a square inch above the air's own.
    boost: servo({ ...engine, label: "BOOST", pin: 10, range: [-8, 24] }),
  },
});
