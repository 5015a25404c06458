// A switch and a lamp, to make your own. While Cockpit runs, saving this file takes effect at once.
// docs/devices.md lists the kinds of device, and "cockpit list WORDS" searches the names.
import { definePanel, defineProfile } from "cockpit";
import { lamp } from "cockpit/devices/lamps";
import { toggle } from "cockpit/devices/switches";
import { standard } from "cockpit/names";

// What is on the panel. A switch goes between its pin and ground, and so does an LED with its resistor.
const panel = definePanel({
  boards: { main: "uno" },
  devices: {
    battery: toggle({ board: "main", pin: 2, label: "BATTERY", area: "Electrics" }),
    power: lamp({ board: "main", pin: 13, label: "POWER", area: "Electrics", colour: "green" }),
  },
});

// What each device means, in MSFS, X-Plane, FlightGear and the demo alike.
export default defineProfile({
  description: "NAME, a cockpit of my own",
  panel,
  bindings: [
    standard.bind(panel, (sim, devices) => {
      devices.battery.sends({ sets: sim.control("electrical/battery") });
      devices.power.shows(sim.value("electrical/battery"));
    }),
  ],
});
