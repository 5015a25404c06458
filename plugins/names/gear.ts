import { onOff, reading } from "./entry.ts";

export const gear = {
  "gear/handle": onOff("Landing gear lever: on is down", {
    simconnect: { read: "GEAR HANDLE POSITION, bool", on: "GEAR_DOWN", off: "GEAR_UP" },
    xPlane: {
      read: "sim/cockpit2/controls/gear_handle_down",
      on: "sim/flight_controls/landing_gear_down",
      off: "sim/flight_controls/landing_gear_up",
    },
    flightgear: "/controls/gear/gear-down",
  }),
  "gear/nose": reading("Nose gear leg: 0 is up, 1 is down and locked", "ratio", [0, 1], {
    simconnect: "GEAR CENTER POSITION, percent over 100",
    xPlane: "sim/flightmodel2/gear/deploy_ratio[0]",
    flightgear: "/gear/gear[0]/position-norm",
  }),
};
