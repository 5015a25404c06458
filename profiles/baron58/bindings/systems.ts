import type { Value } from "cockpit";
import type { Standard } from "cockpit/names";
import type { Baron } from "../panel/mod.ts";

const SWITCHES = {
  battery: "electrical/battery",
  leftAlternator: "engine/generator",
  rightAlternator: "engine2/generator",
  avionics: "electrical/avionics",
  beacon: "lights/beacon",
  navLights: "lights/nav",
  strobes: "lights/strobe",
  taxiLight: "lights/taxi",
  leftLandingLight: "lights/landing-left",
  rightLandingLight: "lights/landing-right",
  iceLight: "lights/ice",
  leftPitotHeat: "ice/pitot",
  rightPitotHeat: "ice/pitot-copilot",
  stallHeat: "ice/stall-vane",
  propellerHeat: "ice/propeller",
  windshieldHeat: "ice/windshield",
  boots: "ice/boots",
} as const;

const DIMMERS = [
  ["instrument", "lights/panel"],
  ["engine", "lights/engine-panel"],
] as const;

/** Electrics, lights, ice protection and the flight instruments. */
export function bindSystems(sim: Standard, devices: Baron, power: Value<boolean>): void {
  for (const [id, name] of Object.entries(SWITCHES))
    devices[id as keyof typeof SWITCHES].sends({ sets: sim.control(name) });
  for (const [group, name] of DIMMERS) {
    devices[`${group}Knob`].sends({ sets: sim.control(name) });
    devices[`${group}Lights`].shows(sim.value(name), { power });
  }

  const knob = (name: "radios/nav1/course" | "radios/nav2/course" | "autopilot/heading" | "flight/barometer") => ({
    up: sim.press(`${name}-up`),
    down: sim.press(`${name}-down`),
  });
  devices.obs1.sends(knob("radios/nav1/course"));
  devices.obs2.sends(knob("radios/nav2/course"));
  devices.headingBug.sends(knob("autopilot/heading"));
  devices.barometer.sends(knob("flight/barometer"), { press: sim.press("flight/barometer-standard") });
  devices.airspeed.shows(sim.value("flight/knots"));
  devices.compass.shows(sim.value("flight/gyro-heading"));
}
