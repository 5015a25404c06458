// The audio panel.
import type { Translation } from "cockpit";
import { onOff, selector, type Translations } from "./entry.ts";
import { ACTUATORS } from "./tuners.ts";

/** The c172p's audio panel. Each of its switches is -1 for the speaker, 0 for off and 1 for the headphones. */
const KMA_20 = "/instrumentation/kma20";

function monitor(source: string, dataref: string): Translation {
  const toggle = `sim/audio_panel/monitor_audio_${source}`;
  return { read: `${ACTUATORS}/${dataref}`, on: `${toggle}_on`, off: `${toggle}_off`, toggle };
}

function ident(variable: string, source: string): Translation {
  const event = `RADIO_${source}_IDENT`;
  return { read: `${variable}, bool`, on: `${event}_ENABLE`, off: `${event}_DISABLE`, toggle: `${event}_TOGGLE` };
}

const listen = (source: string, translations: Translations) => onOff(`Audio panel: listen to ${source}`, translations);

const com = (n: number) =>
  listen(`COM ${n}`, {
    simconnect: { read: `COM RECEIVE:${n}, bool`, set: `COM${n}_RECEIVE_SELECT` },
    fsx: { read: `{COM TRANSMIT:${n}, bool} or {COM RECEIVE ALL, bool}` },
    xPlane: monitor(`com${n}`, `audio_selection_com${n}`),
    c172p: `${KMA_20}/com${n}`,
  });

const nav = (n: number) =>
  listen(`NAV ${n}'s Morse ident`, {
    simconnect: ident(`NAV SOUND:${n}`, `VOR${n}`),
    xPlane: monitor(`nav${n}`, `audio_selection_nav${n}`),
    flightgear: `/instrumentation/nav[${n - 1}]/audio-btn`,
    c172p: `${KMA_20}/nav${n}`,
  });

export const audio = {
  "audio/microphone": selector("Audio panel: the radio that the microphone (MIC) transmits on", ["COM 1", "COM 2"], {
    simconnect: { read: "COM TRANSMIT:2, bool", set: "PILOT_TRANSMITTER_SET" },
    fsx: { read: "COM TRANSMIT:2, bool", positions: ["COM1_TRANSMIT_SELECT", "COM2_TRANSMIT_SELECT"] },
    xPlane: {
      read: `{${ACTUATORS}/audio_com_selection} == 7`,
      positions: ["sim/audio_panel/transmit_audio_com1", "sim/audio_panel/transmit_audio_com2"],
    },
    c172p: { read: `${KMA_20}/knob`, set: `${KMA_20}/knob`, values: [-1, 0] },
  }),
  "audio/com1": com(1),
  "audio/com2": com(2),
  "audio/nav1": nav(1),
  "audio/nav2": nav(2),
  "audio/adf": listen("the ADF", {
    simconnect: ident("ADF SOUND:1", "ADF"),
    xPlane: monitor("adf1", "audio_selection_adf1"),
    flightgear: "/instrumentation/adf/ident-audible",
    c172p: `${KMA_20}/adf`,
  }),
  "audio/dme": listen("the DME's Morse ident", {
    simconnect: ident("DME SOUND", "DME1"),
    xPlane: monitor("dme", "audio_dme_enabled"),
    flightgear: "/instrumentation/dme/ident",
    c172p: `${KMA_20}/dme`,
  }),
  "audio/marker": listen("the marker beacons (MKR)", {
    simconnect: { read: "MARKER SOUND, bool", toggle: "MARKER_SOUND_TOGGLE" },
    xPlane: monitor("mkr", "audio_marker_enabled"),
    flightgear: "/instrumentation/marker-beacon/audio-btn",
    c172p: `${KMA_20}/mkr`,
  }),
};
