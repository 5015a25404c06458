import { pot } from "cockpit/devices/knobs";
import { button, toggle } from "cockpit/devices/switches";
import { type Devices, each, keysOf, magnetos, named, type Sim } from "./shared.ts";

const place = { board: "alpha", area: "Alpha" } as const;
const SWITCHES = {
  Alternator: "engine/generator",
  Battery: "electrical/battery",
  Bus1: "electrical/avionics",
  Beacon: "lights/beacon",
  Landing: "lights/landing",
  Taxi: "lights/taxi",
  Nav: "lights/nav",
  Strobe: "lights/strobe",
} as const;
const POWER = ["Alternator", "Battery", "Bus1"];

// The rockers are left free, since it is not known which way each of their contacts is.
export const alpha = {
  ...each("alpha", ["Roll", "Pitch"], (key) => pot({ ...place, ...named(key), range: [-1, 1], startsAt: 0 })),
  alphaDisconnect: button({ ...place, label: "AP DISC", pin: "right-red" }),
  ...each("alpha", keysOf(SWITCHES), (key) => toggle({ ...place, ...named(key), startsOn: POWER.includes(key) })),
  alphaMagnetos: magnetos(place),
};

export function bindAlpha(sim: Sim, devices: Devices<typeof alpha>): void {
  devices.alphaRoll.sends({ sets: sim.control("controls/roll") });
  devices.alphaPitch.sends({ sets: sim.control("controls/pitch") });
  devices.alphaDisconnect.sends({ press: sim.press("autopilot/disconnect") });
  for (const key of keysOf(SWITCHES)) devices[`alpha${key}`].sends({ sets: sim.control(SWITCHES[key]) });
  devices.alphaMagnetos.sends({ sets: sim.control("engine/magnetos") });
}
