import { onOff, setting } from "./entry.ts";
import { dataref, flipped, notInCessna, switched } from "./shorthand.ts";

const X_PLANE = "sim/cockpit2/switches";
const FLIGHTGEAR = "/controls/lighting";

function landingLight(title: string, number: number) {
  return onOff(`${title} landing light switch, where there are two`, {
    simconnect: {
      read: `LIGHT LANDING:${number}, bool`,
      on: `LANDING_LIGHTS_ON=${number}`,
      off: `LANDING_LIGHTS_OFF=${number}`,
      toggle: `LANDING_LIGHTS_TOGGLE=${number}`,
    },
    fsx: false,
    xPlane: dataref(`switches/landing_lights_switch[${number - 1}]`, `lights/landing_0${number}_light_tog`),
  });
}

export const lights = {
  "lights/beacon": onOff("Rotating beacon (BCN) switch: the red anti-collision light", {
    simconnect: flipped("LIGHT BEACON", "TOGGLE_BEACON_LIGHTS"),
    xPlane: dataref("switches/beacon_on", "lights/beacon_lights_toggle"),
    flightgear: `${FLIGHTGEAR}/beacon`,
  }),
  "lights/nav": onOff("Navigation (position) lights switch", {
    simconnect: flipped("LIGHT NAV", "TOGGLE_NAV_LIGHTS"),
    xPlane: dataref("switches/navigation_lights_on", "lights/nav_lights_toggle"),
    flightgear: `${FLIGHTGEAR}/nav-lights`,
  }),
  "lights/strobe": onOff("Strobe lights switch", {
    simconnect: switched("LIGHT STROBE", "STROBES"),
    xPlane: dataref("switches/strobe_lights_on", "lights/strobe_lights_toggle"),
    flightgear: `${FLIGHTGEAR}/strobe`,
  }),
  "lights/taxi": onOff("Taxi light switch", {
    simconnect: flipped("LIGHT TAXI", "TOGGLE_TAXI_LIGHTS"),
    xPlane: dataref("switches/taxi_light_on", "lights/taxi_lights_toggle"),
    flightgear: `${FLIGHTGEAR}/taxi-light`,
  }),
  "lights/landing": onOff("Landing lights switch, for all of them", {
    simconnect: switched("LIGHT LANDING", "LANDING_LIGHTS"),
    // The dataref is for the first light alone, and the commands are for all.
    xPlane: {
      read: `${X_PLANE}/landing_lights_on`,
      on: "sim/lights/landing_lights_on",
      off: "sim/lights/landing_lights_off",
      toggle: "sim/lights/landing_lights_toggle",
    },
    flightgear: `${FLIGHTGEAR}/landing-lights`,
  }),
  "lights/landing-left": landingLight("Left (first)", 1),
  "lights/landing-right": landingLight("Right (second)", 2),
  "lights/ice": onOff("Wing ice inspection light switch", {
    simconnect: flipped("LIGHT WING", "TOGGLE_WING_LIGHTS"),
  }),
  "lights/logo": onOff("Logo (tail) light switch", {
    simconnect: flipped("LIGHT LOGO", "TOGGLE_LOGO_LIGHTS"),
    ...notInCessna(`${FLIGHTGEAR}/logo-lights`),
  }),
  "lights/recognition": onOff("Recognition lights switch", {
    simconnect: flipped("LIGHT RECOGNITION", "TOGGLE_RECOGNITION_LIGHTS"),
  }),
  "lights/cabin": onOff("Cabin or dome light switch", {
    simconnect: flipped("LIGHT CABIN", "TOGGLE_CABIN_LIGHTS"),
    flightgear: `${FLIGHTGEAR}/dome-norm`,
    c172p: "/controls/switches/dome-white",
  }),
  "lights/panel": setting("Instrument panel backlight dimmer. MSFS and FSX have only off and on", "ratio", [0, 1], {
    step: 0.1,
    // Which potentiometer dims the panel differs from one aircraft to the next.
    simconnect: { read: "LIGHT PANEL, number", set: "PANEL_LIGHTS_SET=if({value} > 0.05, 1, 0)" },
    xPlane: `${X_PLANE}/instrument_brightness_ratio[0]`,
    flightgear: `${FLIGHTGEAR}/instruments-norm`,
  }),
  "lights/engine-panel": setting("Engine instruments' backlight: the second dimmer", "ratio", [0, 1], {
    step: 0.1,
    xPlane: `${X_PLANE}/instrument_brightness_ratio[1]`,
  }),
  "lights/flood": setting("Panel flood light dimmer", "ratio", [0, 1], {
    step: 0.1,
    xPlane: `${X_PLANE}/panel_brightness_ratio[0]`,
    ...notInCessna(`${FLIGHTGEAR}/panel-norm`),
  }),
  "lights/radios": setting("Radio stack's backlight dimmer", "ratio", [0, 1], {
    step: 0.1,
    c172p: `${FLIGHTGEAR}/radio-norm`,
  }),
};
