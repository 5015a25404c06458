import type { Value } from "cockpit";
import type { Readable, Standard } from "cockpit/names";
import { ANNUNCIATORS, type Annunciator } from "../panel/annunciators.ts";
import type { Baron } from "../panel/mod.ts";

const NAMES: Record<Annunciator, Readable> = {
  masterCaution: "alerts/caution",
  masterWarning: "alerts/warning",
  gearUnsafe: "alerts/gear-unsafe",
  gearWarning: "alerts/gear-warning",
  stall: "alerts/stall",
  lowVoltage: "alerts/low-volts",
  lowVacuum: "alerts/low-vacuum",
  lowFuel: "alerts/low-fuel",
  pitotHeatOff: "alerts/pitot-heat",
  ice: "alerts/ice",
  doorOpen: "alerts/door",
  autopilotOff: "alerts/autopilot-off",
  trimFail: "alerts/trim-fail",
  crossfeed: "alerts/crossfeed",
  leftAlternatorOut: "alerts/engine/generator",
  rightAlternatorOut: "alerts/engine2/generator",
  leftOilPressure: "alerts/engine/oil-pressure",
  rightOilPressure: "alerts/engine2/oil-pressure",
  leftOilTemperature: "alerts/engine/oil-temperature",
  rightOilTemperature: "alerts/engine2/oil-temperature",
  leftFuelPressure: "alerts/engine/fuel-pressure",
  rightFuelPressure: "alerts/engine2/fuel-pressure",
  leftFire: "engine/fire",
  rightFire: "engine2/fire",
};

export function bindAnnunciators(sim: Standard, devices: Baron, power: Value<boolean>): void {
  // The lamps are tested here too: only X-Plane has a test, and that flickers when it has to be repeated over UDP.
  const test = devices.lampTest.pressed;
  for (const id of ANNUNCIATORS) devices[id].shows(sim.value(NAMES[id]), { power, test });
  devices.lampTest.sends({ hold: sim.press("alerts/test") });
  devices.clearCaution.sends({ press: sim.press("alerts/caution-reset") });
  devices.clearWarning.sends({ press: sim.press("alerts/warning-reset") });
}
