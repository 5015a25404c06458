import { toggle } from "cockpit/devices/switches";
import { bindGear, type Devices, each, gear, keysOf, magnetos, named, type Sim } from "./shared.ts";

const place = { board: "switch", area: "Switch Panel" } as const;
const SWITCHES = {
  Battery: "electrical/battery",
  Alternator: "engine/generator",
  Avionics: "electrical/avionics",
  FuelPump: "engine/fuel-pump",
  DeIce: "ice/boots",
  Pitot: "ice/pitot",
  Panel: "lights/panel",
  Beacon: "lights/beacon",
  Nav: "lights/nav",
  Strobe: "lights/strobe",
  Taxi: "lights/taxi",
  Landing: "lights/landing",
} as const;
const POWER = ["Battery", "Alternator", "Avionics"];

export const switchPanel = {
  switchMagnetos: magnetos(place),
  ...each("switch", keysOf(SWITCHES), (key) => toggle({ ...place, ...named(key), startsOn: POWER.includes(key) })),
  // Its contact is closed at CLOSE.
  switchCowl: toggle({ ...place, ...named("Cowl"), invert: true, legends: ["CLOSE", "OPEN"] }),
  ...gear(place),
};

export function bindSwitchPanel(sim: Sim, devices: Devices<typeof switchPanel>): void {
  for (const key of keysOf(SWITCHES)) devices[`switch${key}`].sends({ sets: sim.control(SWITCHES[key]) });
  devices.switchCowl.sends({ sets: sim.control("engine/cowl-flap") });
  devices.switchMagnetos.sends({ sets: sim.control("engine/magnetos") });
  bindGear(sim, "switch", devices);
}
