// The autopilot's switches, mode buttons and mode lamps.
import type { Translation } from "cockpit";
import { button, indicator, onOff } from "./entry.ts";

const STATUS = "sim/cockpit2/autopilot";
const LOCKS = "/autopilot/KAP140/locks";
/** The KAP 140 makes these properties when it is first powered, with 8 V or more. Until then every mode is off. */
const kap = (lock: string): string => `if({/systems/electrical/outputs/autopilot} < 8, 0, {${LOCKS}/${lock}})`;

const events = (variable: string, stem: string, toggle = stem): Translation => ({
  read: `${variable}, bool`,
  on: `${stem}_ON`,
  off: `${stem}_OFF`,
  toggle,
});

/** X-Plane's modes have only a toggle. A status is 0 when off, 1 when armed and 2 when captured. */
const status = (mode: string, command: string): Translation => ({
  read: `${STATUS}/${mode}_status`,
  toggle: `sim/autopilot/${command}`,
});

/** FlightGear's generic autopilot names one mode for each axis, so switching one off must leave any other alone. */
function lock(axis: "heading" | "altitude" | "speed", mode: string): Translation {
  const path = `/autopilot/locks/${axis}`;
  return {
    read: `known({${path}, text}) and {${path}, text} == '${mode}'`,
    on: `${path}=${mode}`,
    off: `nasal: if (getprop("${path}") == "${mode}") setprop("${path}", "")`,
  };
}

/**
 * A mode of the c172p's KAP 140 that follows the NAV radio. Its own button never cancels it. HDG does, once the
 * reminder to set the bug has stopped flashing, and HDG again goes back to wings level.
 */
function kapTracking(press: string, mode: number, armed: number): Translation {
  const isOff = `getprop("${LOCKS}/roll-mode") != ${mode} and getprop("${LOCKS}/roll-arm") != ${armed}`;
  return {
    read: `${kap("roll-mode")} == ${mode} or ${kap("roll-arm")} == ${armed}`,
    on: `nasal: if (${isOff}) kap140.${press}Button()`,
    off: `nasal: if (${isOff}) return; kap140.hdgFlasher.switch(0); kap140.hdgFlasher.count = 0; kap140.hdgButton(); kap140.hdgButton()`,
  };
}

export const modes = {
  "autopilot/master": onOff("Autopilot master (AP, CMD): on is engaged", {
    simconnect: events("AUTOPILOT MASTER", "AUTOPILOT", "AP_MASTER"),
    xPlane: {
      read: `{${STATUS}/flight_director_mode} == 2`,
      on: "sim/autopilot/servos_on",
      off: "sim/autopilot/servos_off_any",
      toggle: "sim/autopilot/servos_toggle",
    },
    c172p: { read: kap("roll-mode"), toggle: "nasal: kap140.apButton()" },
  }),
  "autopilot/disconnect": button("Autopilot disconnect button (AP DISC), as on a yoke", {
    flightgear: { press: ["heading", "altitude"].map((axis) => `nasal: setprop("/autopilot/locks/${axis}", "")`) },
    c172p: `nasal: if (getprop("${LOCKS}/roll-mode")) kap140.apButton()`,
    otherwise: "autopilot/master=0",
  }),
  "autopilot/flight-director": onOff("Flight director (FD) switch", {
    simconnect: { read: "AUTOPILOT FLIGHT DIRECTOR ACTIVE, bool", toggle: "TOGGLE_FLIGHT_DIRECTOR" },
    xPlane: { read: `${STATUS}/flight_director_mode`, toggle: "sim/autopilot/fdir_toggle" },
  }),
  "autopilot/yaw-damper": onOff("Yaw damper (YD) switch", {
    simconnect: events("AUTOPILOT YAW DAMPER", "YAW_DAMPER", "YAW_DAMPER_TOGGLE"),
    xPlane: {
      read: "sim/cockpit2/switches/yaw_damper_on",
      on: "sim/systems/yaw_damper_on",
      off: "sim/systems/yaw_damper_off",
      toggle: "sim/systems/yaw_damper_toggle",
    },
  }),
  "autopilot/autothrottle": onOff("Autothrottle (A/T, SPD): holds the set speed with the throttles", {
    simconnect: events("AUTOPILOT AIRSPEED HOLD", "AP_PANEL_SPEED", "AP_PANEL_SPEED_HOLD"),
    xPlane: {
      read: `{${STATUS}/autothrottle_enabled} == 1`,
      on: "sim/autopilot/autothrottle_on",
      off: "sim/autopilot/autothrottle_off",
      toggle: "sim/autopilot/autothrottle_toggle",
    },
    flightgear: lock("speed", "speed-with-throttle"),
    c172p: false,
  }),
  "autopilot/autothrottle-arm": onOff("Autothrottle arm switch (A/T ARM)", {
    simconnect: { read: "AUTOPILOT THROTTLE ARM, bool", toggle: "AUTO_THROTTLE_ARM" },
    xPlane: {
      read: `${STATUS}/autothrottle_arm`,
      on: "sim/autopilot/autothrottle_arm",
      off: "sim/autopilot/autothrottle_hard_off",
    },
    xPlaneOnly: 12,
  }),
  "autopilot/go-around": button("Take-off and go-around button (TO/GA)", {
    simconnect: "AUTO_THROTTLE_TO_GA",
    xPlane: "sim/autopilot/take_off_go_around",
  }),
  // SimConnect's events without PANEL would also move the bug to the present heading.
  "autopilot/heading-mode": onOff("Autopilot heading mode (HDG): follows the heading bug", {
    simconnect: events("AUTOPILOT HEADING LOCK", "AP_PANEL_HEADING", "AP_PANEL_HEADING_HOLD"),
    xPlane: status("heading", "heading"),
    flightgear: lock("heading", "dg-heading-hold"),
    c172p: { read: `${kap("roll-mode")} == 2`, toggle: "nasal: kap140.hdgButton()" },
  }),
  "autopilot/level-mode": onOff("Autopilot wing leveler (LVL, ROL): holds the wings level", {
    simconnect: events("AUTOPILOT WING LEVELER", "AP_WING_LEVELER"),
    xPlane: status("roll", "wing_leveler"),
    flightgear: lock("heading", "wing-leveler"),
    c172p: { read: `${kap("roll-mode")} == 1` },
  }),
  "autopilot/nav-mode": onOff("Autopilot navigation mode (NAV, VOR/LOC), armed or captured", {
    simconnect: events("AUTOPILOT NAV1 LOCK", "AP_NAV1_HOLD"),
    xPlane: status("nav", "NAV"),
    flightgear: lock("heading", "nav1-hold"),
    c172p: kapTracking("nav", 3, 1),
  }),
  "autopilot/approach-mode": onOff("Autopilot approach mode (APR, APP, ILS), armed or captured", {
    simconnect: events("AUTOPILOT APPROACH HOLD", "AP_APR_HOLD"),
    xPlane: status("approach", "approach"),
    c172p: kapTracking("apr", 5, 2),
  }),
  "autopilot/back-course-mode": onOff("Autopilot back course mode (BC, REV), armed or captured", {
    simconnect: events("AUTOPILOT BACKCOURSE HOLD", "AP_BC_HOLD"),
    xPlane: status("backcourse", "back_course"),
    c172p: kapTracking("rev", 4, 3),
  }),
  "autopilot/altitude-mode": onOff("Autopilot altitude hold mode (ALT)", {
    simconnect: events("AUTOPILOT ALTITUDE LOCK", "AP_ALT_HOLD"),
    xPlane: { read: `{${STATUS}/altitude_hold_status} == 2`, toggle: "sim/autopilot/altitude_hold" },
    flightgear: lock("altitude", "altitude-hold"),
    c172p: { read: `${kap("pitch-mode")} == 2`, toggle: "nasal: kap140.altButton()" },
  }),
  "autopilot/climb-mode": onOff("Autopilot vertical speed mode (VS, V/S)", {
    simconnect: events("AUTOPILOT VERTICAL HOLD", "AP_PANEL_VS", "AP_PANEL_VS_HOLD"),
    xPlane: status("vvi", "vertical_speed_pre_sel"),
    flightgear: lock("altitude", "vertical-speed-hold"),
    // The KAP 140's ALT button goes between its two pitch modes.
    c172p: { read: `${kap("pitch-mode")} == 1`, toggle: "nasal: kap140.altButton()" },
  }),
  "autopilot/speed-mode": onOff("Autopilot speed mode (IAS, FLC, level change): holds the set speed by pitch", {
    simconnect: events("AUTOPILOT FLIGHT LEVEL CHANGE", "FLIGHT_LEVEL_CHANGE"),
    fsx: false,
    xPlane: status("speed", "level_change"),
    flightgear: lock("speed", "speed-with-pitch-trim"),
    c172p: false,
  }),
  "autopilot/altitude-armed": indicator("Autopilot will level off at the set altitude (ALT ARM, ALTS)", {
    simconnect: "AUTOPILOT ALTITUDE ARM, bool",
    fsx: false,
    xPlane: `${STATUS}/altitude_hold_armed`,
    c172p: `${kap("pitch-arm")} == 1`,
  }),
  "autopilot/glideslope-captured": indicator("Autopilot is following the glideslope (GS)", {
    simconnect: "AUTOPILOT GLIDESLOPE ACTIVE, bool",
    fsx: "AUTOPILOT GLIDESLOPE HOLD, bool",
    xPlane: `{${STATUS}/glideslope_status} == 2`,
    c172p: `${kap("pitch-mode")} == 3`,
  }),
};
