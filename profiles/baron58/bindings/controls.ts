import type { Value } from "cockpit";
import type { Standard } from "cockpit/names";
import type { Baron } from "../panel/mod.ts";

const POUNDS_IN_A_KILOGRAM = 2.20462;
const ENGINES = [
  ["left", "engine"],
  ["right", "engine2"],
] as const;

/** The yoke, the pedals, trim, flaps, gear, and the engines with their fuel. */
export function bindControls(sim: Standard, devices: Baron, power: Value<boolean>): void {
  for (const axis of ["pitch", "roll", "rudder"] as const)
    devices[axis].sends({ sets: sim.control(`controls/${axis}`) });
  devices.parkingBrake.sends({ sets: sim.control("brakes/parking") });
  for (const surface of ["elevator", "aileron", "rudder"] as const)
    devices[`${surface}Trim`].sends({ sets: sim.control(`controls/${surface}-trim`) });
  devices.trimUp.sends({ hold: sim.press("controls/elevator-trim-up") });
  devices.trimDown.sends({ hold: sim.press("controls/elevator-trim-down") });

  devices.flapLever.sends({ sets: sim.control("flaps/handle") });
  devices.flapGauge.shows(sim.value("flaps/position"), { power });
  devices.gearLever.sends({ sets: sim.control("gear/handle") });
  devices.hornMute.sends({ press: sim.press("gear/horn-mute") });
  const lit = { power, test: devices.lampTest.pressed };
  for (const leg of ["nose", "left", "right"] as const) devices[`${leg}Green`].shows(sim.value(`gear/${leg}`), lit);
  // The lamp has a range, so that a rig can bind it to one leg.
  const moving = sim.value("gear/in-transit");
  devices.inTransit.shows(() => (moving.value ? 0.5 : 0), lit);

  for (const [side, engine] of ENGINES) {
    devices[`${side}Brake`].sends({ sets: sim.control(`brakes/${side}`) });
    devices[`${side}Throttle`].sends({ sets: sim.control(`${engine}/throttle`) });
    devices[`${side}Propeller`].sends({ sets: sim.control(`${engine}/propeller`) });
    devices[`${side}Mixture`].sends({ sets: sim.control(`${engine}/mixture`) });
    devices[`${side}CowlFlap`].sends({ sets: sim.control(`${engine}/cowl-flap`) });
    devices[`${side}Magnetos`].sends({ sets: sim.control(`${engine}/magnetos`) });
    devices[`${side}BoostPump`].sends({ sets: sim.control(`${engine}/fuel-pump`) });
    devices[`${side}FuelSelector`].sends({ sets: sim.control(`fuel/selector-${side}`) });
    devices[`${side}Rpm`].shows(sim.value(`${engine}/rpm`));
    const pounds = sim.value(`fuel/${side}-pounds`);
    devices[`${side}FuelGauge`].shows(() => pounds.value / POUNDS_IN_A_KILOGRAM, { power });
  }
}
