import type { Value } from "cockpit";
import type { XPlane } from "cockpit/sims/x_plane";
import type { Baron } from "../panel/mod.ts";

const CONTROLS = "sim/cockpit2/controls";
const ACTUATORS = "sim/cockpit2/engine/actuators";
/** A leg within this of an end is locked there. */
const LOCKED = 0.01;

/** The yoke, the pedals, trim, flaps, gear, and the engines with their fuel. */
export function bindControls(sim: XPlane, devices: Baron, power: Value<boolean>): void {
  devices.pitch.sends({ sets: sim.control("sim/joystick/yoke_pitch_ratio") });
  devices.roll.sends({ sets: sim.control("sim/joystick/yoke_roll_ratio") });
  devices.rudder.sends({ sets: sim.control("sim/joystick/yoke_heading_ratio") });
  devices.parkingBrake.sends({ sets: sim.control(`${CONTROLS}/parking_brake_ratio`) });
  for (const surface of ["elevator", "aileron", "rudder"] as const)
    devices[`${surface}Trim`].sends({ sets: sim.control(`${CONTROLS}/${surface}_trim`) });
  devices.trimUp.sends({ hold: sim.command("sim/flight_controls/pitch_trim_up") });
  devices.trimDown.sends({ hold: sim.command("sim/flight_controls/pitch_trim_down") });

  // X-Plane 12 has a newer name for the handle, and still takes this one, which 11 has too.
  devices.flapLever.sends({ sets: sim.control(`${CONTROLS}/flap_ratio`) });
  devices.flapGauge.shows(sim.value(`${CONTROLS}/flap_handle_deploy_ratio`), { power });
  devices.gearLever.sends({
    on: sim.command("sim/flight_controls/landing_gear_down"),
    off: sim.command("sim/flight_controls/landing_gear_up"),
    state: sim.value(`${CONTROLS}/gear_handle_down`),
  });
  devices.hornMute.sends({ press: sim.command("sim/annunciator/gear_warning_mute") });
  const lit = { power, test: devices.lampTest.pressed };
  const legs = (["nose", "left", "right"] as const).map((name, index) => {
    const leg = sim.value(`sim/flightmodel2/gear/deploy_ratio[${index}]`);
    devices[`${name}Green`].shows(leg, lit);
    return leg;
  });
  // Halfway, unless every leg is locked at the same end: an average would hide one leg that is nearly there.
  devices.inTransit.shows(() => {
    if (legs.every((leg) => leg.value >= 1 - LOCKED)) return 1;
    return legs.every((leg) => leg.value <= LOCKED) ? 0 : 0.5;
  }, lit);

  for (const [index, side] of (["left", "right"] as const).entries()) {
    const engine = (name: string): string => `${ACTUATORS}/${name}[${index}]`;
    devices[`${side}Brake`].sends({ sets: sim.control(`${CONTROLS}/${side}_brake_ratio`) });
    devices[`${side}Throttle`].sends({ sets: sim.control(engine("throttle_ratio")) });
    devices[`${side}Propeller`].sends({ sets: sim.control(engine("prop_ratio")) });
    devices[`${side}Mixture`].sends({ sets: sim.control(engine("mixture_ratio")) });
    devices[`${side}CowlFlap`].sends({ sets: sim.control(engine("cowl_flap_ratio")) });
    // The key springs back from 4, so holding it there is writing it again and again, which needs no Web API.
    devices[`${side}Magnetos`].sends({ sets: sim.control(engine("ignition_key")), values: [0, 2, 1, 3, 4] });
    devices[`${side}BoostPump`].sends({ sets: sim.control(engine("fuel_pump_on")) });
    // Tank 1 is the left and 3 the right.
    devices[`${side}FuelSelector`].sends({
      sets: sim.control(`sim/cockpit2/fuel/fuel_tank_selector_${side}`),
      values: side === "left" ? [0, 1, 3] : [0, 3, 1],
    });
    devices[`${side}Rpm`].shows(sim.value(`sim/cockpit2/engine/indicators/engine_speed_rpm[${index}]`));
    devices[`${side}FuelGauge`].shows(sim.value(`sim/cockpit2/fuel/fuel_quantity[${index}]`), { power });
  }
}
