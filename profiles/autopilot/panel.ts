import { definePanel } from "cockpit";
import { max7219 } from "cockpit/devices/chips";
import { digits } from "cockpit/devices/displays";
import { encoder } from "cockpit/devices/knobs";
import { lamp } from "cockpit/devices/lamps";
import { button } from "cockpit/devices/switches";

const dial = { board: "main", area: "Autopilot" } as const;
const mode = { board: "main", area: "Modes" } as const;
const engaged = { ...mode, colour: "green" } as const;
const radio = { board: "main", area: "Radios" } as const;

// Each window begins a row of eight digits, or ends one, so that the common 8-digit modules fit.
export const panel = definePanel({
  boards: { main: "mega" },
  devices: {
    displays: max7219({ board: "main", area: "Chips", data: 5, clock: 6, load: 7, chips: 7 }),

    heading: digits({ ...dial, label: "HDG", pin: "displays.0", width: 3, zeros: true }),
    headingKnob: encoder({ ...dial, label: "HDG", pins: [22, 23], button: 24, acceleration: 5 }),
    course: digits({ ...dial, label: "CRS", pin: "displays.5", width: 3, zeros: true }),
    courseKnob: encoder({ ...dial, label: "CRS", pins: [25, 26], acceleration: 5 }),
    speed: digits({ ...dial, label: "IAS", pin: "displays.8", width: 3 }),
    speedKnob: encoder({ ...dial, label: "IAS", pins: [27, 28], acceleration: 5 }),
    altitude: digits({ ...dial, label: "ALT", pin: "displays.11", width: 5 }),
    altitudeKnob: encoder({ ...dial, label: "ALT", pins: [29, 30], acceleration: 5 }),
    climb: digits({ ...dial, label: "V/S", pin: "displays.16", width: 5 }),
    climbKnob: encoder({ ...dial, label: "V/S", pins: [31, 32] }),

    masterButton: button({ ...mode, label: "AP", pin: "A0" }),
    masterLamp: lamp({ ...engaged, label: "AP", pin: 46 }),
    headingButton: button({ ...mode, label: "HDG", pin: "A1" }),
    headingLamp: lamp({ ...engaged, label: "HDG", pin: 47 }),
    navButton: button({ ...mode, label: "NAV", pin: "A2" }),
    navLamp: lamp({ ...engaged, label: "NAV", pin: 48 }),
    approachButton: button({ ...mode, label: "APR", pin: "A3" }),
    approachLamp: lamp({ ...engaged, label: "APR", pin: 49 }),
    altitudeButton: button({ ...mode, label: "ALT", pin: "A4" }),
    altitudeLamp: lamp({ ...engaged, label: "ALT", pin: 8 }),
    climbButton: button({ ...mode, label: "V/S", pin: "A5" }),
    climbLamp: lamp({ ...engaged, label: "V/S", pin: 9 }),
    speedButton: button({ ...mode, label: "IAS", pin: "A6" }),
    speedLamp: lamp({ ...engaged, label: "IAS", pin: 10 }),

    // Each knob's button goes between MHz and kHz.
    com1Active: digits({ ...radio, label: "COM USE", pin: "displays.24", width: 6, decimals: 3 }),
    com1Standby: digits({ ...radio, label: "COM STBY", pin: "displays.32", width: 6, decimals: 3 }),
    com1Knob: encoder({ ...radio, label: "COM", pins: [33, 34], button: 35 }),
    com1Swap: button({ ...radio, label: "COM ↔", pin: 36 }),
    nav1Active: digits({ ...radio, label: "NAV USE", pin: "displays.40", width: 5, decimals: 2 }),
    nav1Standby: digits({ ...radio, label: "NAV STBY", pin: "displays.48", width: 5, decimals: 2 }),
    nav1Knob: encoder({ ...radio, label: "NAV", pins: [37, 38], button: 39 }),
    nav1Swap: button({ ...radio, label: "NAV ↔", pin: 40 }),
  },
});
