import { digits } from "cockpit/devices/displays";
import { encoder } from "cockpit/devices/knobs";
import { lamp } from "cockpit/devices/lamps";
import { screen } from "cockpit/devices/screen";
import { button, selector, toggle } from "cockpit/devices/switches";

const radio = { board: "main", area: "Radios" } as const;
const transponder = { board: "main", area: "Transponder" } as const;
const audio = { board: "main", area: "Audio" } as const;
const heard = { ...audio, colour: "green" } as const;
// In MHz, MHz and kHz.
const com = { ...radio, width: 6, decimals: 3 } as const;
const nav = { ...radio, width: 5, decimals: 2 } as const;
const adf = { ...radio, width: 4 } as const;

/** An encoder on two neighbouring inputs. */
const knobAt = (first: number): { pins: string[] } => ({ pins: [`inputs.${first}`, `inputs.${first + 1}`] });
/** The same, with its push button on the third, which goes from coarse to fine. */
const tunerAt = (first: number): { pins: string[]; button: string } => ({
  ...knobAt(first),
  button: `inputs.${first + 2}`,
});

export const radios = {
  radioScreen: screen({ board: "display", area: "Radios" }),
  com1Knob: encoder({ ...radio, label: "COM 1", ...tunerAt(56) }),
  com1Swap: button({ ...radio, label: "COM 1 ↔", pin: "inputs.59" }),
  com1Active: digits({ ...com, label: "COM 1 USE", pin: "displays.0" }),
  com1Standby: digits({ ...com, label: "COM 1 STBY", pin: "displays.6" }),
  com2Knob: encoder({ ...radio, label: "COM 2", ...tunerAt(60) }),
  com2Swap: button({ ...radio, label: "COM 2 ↔", pin: "inputs.63" }),
  com2Active: digits({ ...com, label: "COM 2 USE", pin: "displays.12" }),
  com2Standby: digits({ ...com, label: "COM 2 STBY", pin: "displays.18" }),
  nav1Knob: encoder({ ...radio, label: "NAV 1", ...tunerAt(64) }),
  nav1Swap: button({ ...radio, label: "NAV 1 ↔", pin: "inputs.67" }),
  nav1Active: digits({ ...nav, label: "NAV 1 USE", pin: "displays.24" }),
  nav1Standby: digits({ ...nav, label: "NAV 1 STBY", pin: "displays.29" }),
  nav2Knob: encoder({ ...radio, label: "NAV 2", ...tunerAt(68) }),
  nav2Swap: button({ ...radio, label: "NAV 2 ↔", pin: "inputs.71" }),
  nav2Active: digits({ ...nav, label: "NAV 2 USE", pin: "displays.34" }),
  nav2Standby: digits({ ...nav, label: "NAV 2 STBY", pin: "displays.39" }),
  adfKnob: encoder({ ...radio, label: "ADF", ...tunerAt(72) }),
  adfSwap: button({ ...radio, label: "ADF ↔", pin: "inputs.75" }),
  adfActive: digits({ ...adf, label: "ADF USE", pin: "displays.44" }),
  adfStandby: digits({ ...adf, label: "ADF STBY", pin: "displays.48" }),

  squawk: digits({ ...transponder, label: "CODE", pin: "displays.52", width: 4, zeros: true }),
  squawkThousands: encoder({ ...transponder, label: "1000", ...knobAt(80) }),
  squawkHundreds: encoder({ ...transponder, label: "100", ...knobAt(82) }),
  squawkTens: encoder({ ...transponder, label: "10", ...knobAt(84) }),
  squawkOnes: encoder({ ...transponder, label: "1", ...knobAt(86) }),
  transponderMode: selector({
    ...transponder,
    label: "MODE",
    legends: ["OFF", "SBY", "ON", "ALT", "TST"],
    pins: [88, 89, 90, 91, 92].map((input) => `inputs.${input}`),
    startsAt: 1,
  }),
  ident: button({ ...transponder, label: "IDENT", pin: "inputs.93" }),

  // On is COM 2.
  microphone: toggle({ ...audio, label: "MIC", legends: ["COM 1", "COM 2"], pin: "inputs.96" }),
  com1Listen: button({ ...audio, label: "COM 1", pin: "inputs.97" }),
  com2Listen: button({ ...audio, label: "COM 2", pin: "inputs.98" }),
  nav1Listen: button({ ...audio, label: "NAV 1", pin: "inputs.99" }),
  nav2Listen: button({ ...audio, label: "NAV 2", pin: "inputs.100" }),
  adfListen: button({ ...audio, label: "ADF", pin: "inputs.101" }),
  dmeListen: button({ ...audio, label: "DME", pin: "inputs.102" }),
  markerListen: button({ ...audio, label: "MKR", pin: "inputs.103" }),
  com1Heard: lamp({ ...heard, label: "COM 1", pin: "lamps.28" }),
  com2Heard: lamp({ ...heard, label: "COM 2", pin: "lamps.29" }),
  nav1Heard: lamp({ ...heard, label: "NAV 1", pin: "lamps.30" }),
  nav2Heard: lamp({ ...heard, label: "NAV 2", pin: "lamps.31" }),
  adfHeard: lamp({ ...heard, label: "ADF", pin: "lamps.32" }),
  dmeHeard: lamp({ ...heard, label: "DME", pin: "lamps.33" }),
  markerHeard: lamp({ ...heard, label: "MKR", pin: "lamps.34" }),
  outerMarker: lamp({ ...audio, label: "O", colour: "blue", pin: "lamps.35" }),
  middleMarker: lamp({ ...audio, label: "M", pin: "lamps.36" }),
  innerMarker: lamp({ ...audio, label: "I", colour: "white", pin: "lamps.37" }),
};
