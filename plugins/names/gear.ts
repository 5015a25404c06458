// Landing gear, brakes and hydraulics.
import { button, indicator, onOff, reading, selector, setting } from "./entry.ts";
import { dataref, FULL, flipped, notInCessna } from "./shorthand.ts";

/** A leg within 0.01 of an end is locked there, since a simulator's 1 is often 0.9999. */
const everyLeg = (comparison: string): string =>
  ["nose", "left", "right"].map((name) => `{gear/${name}} ${comparison}`).join(" and ");
const [ALL_DOWN, ALL_UP] = [everyLeg(">= 0.99"), everyLeg("<= 0.01")];

function leg(title: string, variable: string, index: number) {
  return reading(`${title} gear leg: 0 is up, 1 is down and locked`, "ratio", [0, 1], {
    simconnect: `GEAR ${variable} POSITION, percent over 100`,
    xPlane: `sim/flightmodel2/gear/deploy_ratio[${index}]`,
    flightgear: `/gear/gear[${index}]/position-norm`,
  });
}

function toeBrake(side: "left" | "right") {
  const event = `AXIS_${side.toUpperCase()}_BRAKE_SET`;
  const property = `/controls/gear/brake-${side}`;
  return setting(`Toe brake of the ${side} pedal: 0 is off, 1 is full`, "ratio", [0, 1], {
    step: 0.1,
    simconnect: {
      read: `BRAKE ${side.toUpperCase()} POSITION, position`,
      set: `${event}=round(({value} * 2 - 1) * ${FULL})`,
      release: `${event}=-${FULL}`,
    },
    xPlane: `sim/cockpit2/controls/${side}_brake_ratio`,
    flightgear: { read: property, set: property, release: `${property}=0` },
  });
}

function pressure(title: string, number: number) {
  return reading(`Hydraulic pressure of the ${title} system`, "psi", [0, 4000], {
    simconnect: `HYDRAULIC PRESSURE:${number}, psi`,
    xPlane: `sim/cockpit2/hydraulics/indicators/hydraulic_pressure_${number}`,
  });
}

export const gear = {
  "gear/handle": onOff("Landing gear (undercarriage) lever: on is down", {
    simconnect: { read: "GEAR HANDLE POSITION, bool", on: "GEAR_DOWN", off: "GEAR_UP", toggle: "GEAR_TOGGLE" },
    xPlane: {
      read: "sim/cockpit2/controls/gear_handle_down",
      on: "sim/flight_controls/landing_gear_down",
      off: "sim/flight_controls/landing_gear_up",
      toggle: "sim/flight_controls/landing_gear_toggle",
    },
    flightgear: "/controls/gear/gear-down",
    // The amphibian's lever. The Cessna overwrites the usual property from it.
    c172p: "/controls/gear/gear-down-command",
  }),
  "gear/nose": leg("Nose", "CENTER", 0),
  "gear/left": leg("Left main", "LEFT", 1),
  "gear/right": leg("Right main", "RIGHT", 2),
  "gear/down-and-locked": indicator("Three greens: every gear leg is down and locked", { otherwise: ALL_DOWN }),
  "gear/in-transit": indicator("The gear is in transit: its legs are neither all up nor all down", {
    otherwise: `not (${ALL_DOWN}) and not (${ALL_UP})`,
  }),
  "gear/horn-mute": button("Silences the gear warning horn", { xPlane: "sim/annunciator/gear_warning_mute" }),
  "gear/tailwheel-lock": onOff("Tailwheel lock: on is locked", {
    simconnect: flipped("TAILWHEEL LOCK ON", "TOGGLE_TAILWHEEL_LOCK"),
    fsx: false,
    xPlane: dataref("controls/tailwheel_lock_ratio", "flight_controls/tail_wheel_lock_toggle"),
    ...notInCessna("/controls/gear/tailwheel-lock"),
  }),
  "gear/hook": onOff("Arrester hook (tailhook) lever: on is down", {
    simconnect: { read: "TAILHOOK HANDLE, bool", set: "SET_TAIL_HOOK_HANDLE", toggle: "TOGGLE_TAIL_HOOK_HANDLE" },
    xPlane: dataref("switches/tailhook_deploy"),
    ...notInCessna("/controls/gear/tailhook"),
  }),

  "brakes/left": toeBrake("left"),
  "brakes/right": toeBrake("right"),
  "brakes/parking": onOff("Parking brake: on is set", {
    simconnect: { read: "BRAKE PARKING POSITION, bool", set: "PARKING_BRAKE_SET", toggle: "PARKING_BRAKES" },
    fsx: flipped("BRAKE PARKING POSITION", "PARKING_BRAKES"),
    xPlane: dataref("controls/parking_brake_ratio"),
    flightgear: "/controls/gear/brake-parking",
    c172p: "/sim/model/c172p/brake-parking",
  }),
  "brakes/anti-skid": onOff("Anti-skid switch", {
    simconnect: flipped("ANTISKID BRAKES ACTIVE", "ANTISKID_BRAKES_TOGGLE"),
    fsx: false,
    ...notInCessna("/controls/gear/antiskid"),
  }),
  // What each number means to SimConnect differs from one aircraft to the next.
  "brakes/auto": selector("Autobrake selector", ["RTO", "OFF", "1", "2", "3", "MAX"], {
    xPlane: "sim/cockpit2/switches/auto_brake_level",
  }),

  "hydraulics/psi": pressure("first", 1),
  "hydraulics/second-psi": pressure("second", 2),
  "hydraulics/pump": onOff("Electric hydraulic pump switch", {
    simconnect: flipped("HYDRAULIC SWITCH", "HYDRAULIC_SWITCH_TOGGLE"),
    xPlane: dataref("switches/electric_hydraulic_pump_on"),
    ...notInCessna("/controls/hydraulic/system[0]/electric-pump"),
  }),
};
