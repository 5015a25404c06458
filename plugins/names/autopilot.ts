// What the autopilot is set to hold. Its course is the NAV radio's.
import type { Translation } from "cockpit";
import { modes } from "./autopilot_modes.ts";
import { button, onOff, reading, setting } from "./entry.ts";
import { steps, type Way } from "./steps.ts";

const DIALS = "sim/cockpit2/autopilot";
const [SPEED, IS_MACH] = [`${DIALS}/airspeed_dial_kts_mach`, `${DIALS}/airspeed_is_mach`];
const KAP_140 = "/autopilot/KAP140/settings";
/** The KAP 140 holds a rate of change of pressure: this many feet a minute for each inHg a second. */
const CLIMB_IN_AN_INCH_A_SECOND = -58000;

/** FlightGear makes each of these properties when it is first set, and takes it for 0 until then. */
function generic(name: string): Translation {
  const path = `/autopilot/settings/${name}`;
  return { read: `if(known({${path}}), {${path}}, 0)`, set: path };
}

const by =
  (name: string, step: number) =>
  ({ sign }: Way) => ({ otherwise: `autopilot/${name}={autopilot/${name}} ${sign} ${step}` });

export const autopilot = {
  ...modes,
  "autopilot/heading": setting("Autopilot's selected heading: the HDG bug", "degrees", [0, 360], {
    step: 1,
    wraps: true,
    simconnect: { read: "AUTOPILOT HEADING LOCK DIR, degrees", set: "HEADING_BUG_SET" },
    xPlane: `${DIALS}/heading_dial_deg_mag_pilot`,
    flightgear: generic("heading-bug-deg"),
  }),
  ...steps("autopilot/heading", "Autopilot heading (HDG bug) knob: one degree %", (way) => ({
    simconnect: `HEADING_BUG_${way.event}`,
    xPlane: `sim/autopilot/heading_${way.word}`,
    ...by("heading", 1)(way),
  })),
  "autopilot/heading-sync": button("Puts the autopilot's HDG bug on the present heading", {
    otherwise: "autopilot/heading=round({flight/heading})",
  }),
  "autopilot/altitude": setting("Autopilot's selected altitude (ALT preselect)", "feet", [0, 50000], {
    step: 100,
    simconnect: { read: "AUTOPILOT ALTITUDE LOCK VAR, feet", set: "AP_ALT_VAR_SET_ENGLISH" },
    xPlane: `${DIALS}/altitude_dial_ft`,
    flightgear: generic("target-altitude-ft"),
    // The property is only the display: the KAP 140 levels off at a variable of its script.
    c172p: {
      read: `${KAP_140}/target-alt-ft`,
      set: [
        `${KAP_140}/target-alt-ft={value}`,
        `nasal: kap140.altPreselect = getprop("${KAP_140}/target-alt-ft"); kap140.altCaptured = 0`,
      ],
    },
  }),
  ...steps("autopilot/altitude", "Autopilot altitude (ALT) knob: 100 feet %", by("altitude", 100)),
  "autopilot/climb": setting(
    "Autopilot's selected vertical speed (VS): up is positive",
    "feet a minute",
    [-6000, 6000],
    {
      step: 100,
      simconnect: { read: "AUTOPILOT VERTICAL HOLD VAR, feet/minute", set: "AP_VS_VAR_SET_ENGLISH" },
      xPlane: `${DIALS}/vvi_dial_fpm`,
      flightgear: generic("vertical-speed-fpm"),
      // The rate comes with six decimals, and each step would add the error again.
      c172p: {
        read: `round({${KAP_140}/target-pressure-rate} * ${CLIMB_IN_AN_INCH_A_SECOND} / 10) * 10`,
        set: `${KAP_140}/target-pressure-rate`,
        scale: 1 / CLIMB_IN_AN_INCH_A_SECOND,
      },
    },
  ),
  ...steps("autopilot/climb", "Autopilot vertical speed (VS) wheel: 100 feet a minute %", by("climb", 100)),
  "autopilot/knots": setting("Autopilot's selected airspeed (IAS, SPD, speed bug)", "knots", [0, 990], {
    step: 1,
    simconnect: { read: "AUTOPILOT AIRSPEED HOLD VAR, knots", set: "AP_SPD_VAR_SET" },
    xPlane: `${DIALS}/airspeed_dial_kts`,
    flightgear: generic("target-speed-kt"),
    c172p: false,
  }),
  ...steps("autopilot/knots", "Autopilot airspeed (IAS, SPD) knob: one knot %", by("knots", 1)),
  "autopilot/mach": setting("Autopilot's selected Mach number", "Mach", [0, 1], {
    step: 0.01,
    simconnect: { read: "AUTOPILOT MACH HOLD VAR, number", set: "AP_MACH_VAR_SET=round({value} * 100)" },
    // X-Plane has one dial for both. While it is in knots, the division leaves this unknown, and setting keeps the knots.
    xPlane: { read: `{${SPEED}} / {${IS_MACH}}`, set: `${SPEED}=if({${IS_MACH}}, {value}, {${SPEED}})` },
  }),
  ...steps("autopilot/mach", "Autopilot Mach knob: 0.01 %", by("mach", 0.01)),
  "autopilot/in-mach": onOff("Autopilot's IAS/MACH changeover: on is Mach", {
    simconnect: { read: "AUTOPILOT MANAGED SPEED IN MACH, bool", set: "AP_MANAGED_SPEED_IN_MACH_SET" },
    fsx: false,
    xPlane: { read: IS_MACH, toggle: "sim/autopilot/knots_mach_toggle" },
  }),
  "autopilot/director-pitch": reading(
    "Pitch that the flight director's bars ask for: up is positive",
    "degrees",
    [-20, 20],
    {
      simconnect: { read: "AUTOPILOT FLIGHT DIRECTOR PITCH, degrees", scale: -1 },
      xPlane: `${DIALS}/flight_director_pitch_deg`,
    },
  ),
  "autopilot/director-bank": reading(
    "Bank that the flight director's bars ask for: right is positive",
    "degrees",
    [-30, 30],
    {
      simconnect: { read: "AUTOPILOT FLIGHT DIRECTOR BANK, degrees", scale: -1 },
      xPlane: `${DIALS}/flight_director_roll_deg`,
    },
  ),
};
