import { pot } from "cockpit/devices/knobs";
import { lamp } from "cockpit/devices/lamps";
import { autopilot, bindAutopilot, bindGear, type Devices, each, gear, keysOf, named, type Sim } from "./shared.ts";

const place = { board: "bravo", area: "Bravo" } as const;
/** With the handles of a piston twin. */
const LEVERS = {
  Lever1: "engine/throttle",
  Lever2: "engine2/throttle",
  Lever3: "engine/propeller",
  Lever4: "engine2/propeller",
  Lever5: "engine/mixture",
  Lever6: "engine2/mixture",
} as const;
const ANNUNCIATORS = {
  MasterWarning: "alerts/warning",
  EngineFire: "engine/fire",
  OilPressure: "alerts/engine/oil-pressure",
  FuelPressure: "alerts/engine/fuel-pressure",
  AntiIce: "engine/anti-ice",
  Starter: "engine/starter",
  Apu: "apu/running",
  MasterCaution: "alerts/caution",
  Vacuum: "alerts/low-vacuum",
  Hydraulics: "alerts/hydraulics",
  FuelPump: "engine/fuel-pump",
  ParkingBrake: "brakes/parking",
  LowVolts: "alerts/low-volts",
  Door: "alerts/door",
} as const;

// The seven switches have no legends, and are left free.
export const bravo = {
  ...autopilot(place),
  ...gear(place),
  // Which way the levers count is unverified, so none is sent until it is moved: a wrong guess would be full power.
  ...each("bravo", keysOf(LEVERS), (key) =>
    pot({ ...place, ...named(key), sync: "report", startsAt: Number(key > "Lever2") }),
  ),
  ...each("bravo", keysOf(ANNUNCIATORS), (key) => lamp({ ...place, area: "Bravo annunciators", ...named(key) })),
};

export function bindBravo(sim: Sim, devices: Devices<typeof bravo>): void {
  const power = sim.value("electrical/powered");
  bindAutopilot(sim, "bravo", devices);
  bindGear(sim, "bravo", devices);
  for (const key of keysOf(LEVERS)) devices[`bravo${key}`].sends({ sets: sim.control(LEVERS[key]) });
  for (const key of keysOf(ANNUNCIATORS)) devices[`bravo${key}`].shows(sim.value(ANNUNCIATORS[key]), { power });
}
