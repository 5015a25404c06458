// The COM and NAV radios, ADF, DME and the marker beacons.
import { button, copies, indicator, onOff, reading, selector, setting, text } from "./entry.ts";
import { steps } from "./steps.ts";
import { transponder } from "./transponder.ts";
import { ACTUATORS, INDICATORS, tuner } from "./tuners.ts";

const com = copies({ "radios/com1": 1, "radios/com2": 2 } as const, (n: 1 | 2) => ({
  ...tuner("com", n),
  power: onOff(`COM ${n} radio's own power switch`, {
    xPlane: `${ACTUATORS}/com${n}_power`,
    flightgear: `/instrumentation/comm[${n - 1}]/power-btn`,
  }),
  volume: setting(`COM ${n} radio's volume knob`, "ratio", [0, 1], {
    step: 0.05,
    xPlane: `${ACTUATORS}/audio_volume_com${n}`,
    flightgear: `/instrumentation/comm[${n - 1}]/volume`,
    c172p: `/instrumentation/comm[${n - 1}]/volume-selected`,
  }),
  narrow: onOff(`COM ${n} radio's channel spacing: on is 8.33 kHz, off is 25 kHz`, {
    simconnect: { read: `COM SPACING MODE:${n}, enum`, toggle: `COM_${n}_SPACING_MODE_SWITCH` },
    fsx: false,
  }),
}));

const nav = copies({ "radios/nav1": 1, "radios/nav2": 2 } as const, (n: 1 | 2) => {
  const [shown, folder] = [`${INDICATORS}/nav${n}`, `/instrumentation/nav[${n - 1}]`];
  const flag = (word: "to" | "from", code: number) =>
    indicator(`NAV ${n} VOR indicator's ${word.toUpperCase()} flag`, {
      simconnect: `{NAV TOFROM:${n}, enum} == ${code}`,
      xPlane: `{${shown}_flag_from_to_pilot} == ${code}`,
      flightgear: `${folder}/${word}-flag`,
    });
  return {
    ...tuner("nav", n),
    course: setting(`NAV ${n} course (OBS, CRS), which the autopilot also follows`, "degrees", [0, 360], {
      step: 1,
      wraps: true,
      simconnect: { read: `NAV OBS:${n}, degrees`, set: `VOR${n}_SET` },
      xPlane: `${ACTUATORS}/nav${n}_obs_deg_mag_pilot`,
      flightgear: `${folder}/radials/selected-deg`,
    }),
    ...steps("course", `NAV ${n} course (OBS, CRS) knob: one degree %`, ({ word, event, sign }) => ({
      simconnect: `VOR${n}_OBI_${event}`,
      xPlane: `sim/radios/obs${n}_${word}`,
      otherwise: `radios/nav${n}/course={radios/nav${n}/course} ${sign} 1`,
    })),
    needle: reading(`NAV ${n} VOR or localizer needle (CDI): -1 is fully left, 1 is fully right`, "ratio", [-1, 1], {
      simconnect: { read: `NAV CDI:${n}, number`, scale: 127 },
      xPlane: `clamp({${shown}_hdef_dots_pilot} / 2, -1, 1)`,
      flightgear: `${folder}/heading-needle-deflection-norm`,
    }),
    glideslope: reading(`NAV ${n} ILS glideslope needle: -1 is fully down, 1 is fully up`, "ratio", [-1, 1], {
      simconnect: { read: `NAV GSI:${n}, number`, scale: -119 },
      xPlane: `clamp(-{${shown}_vdef_dots_pilot} / 2, -1, 1)`,
      flightgear: `${folder}/gs-needle-deflection-norm`,
    }),
    to: flag("to", 1),
    from: flag("from", 2),
    signal: indicator(`NAV ${n} receives a VOR or localizer: off shows the NAV flag`, {
      simconnect: `NAV HAS NAV:${n}, bool`,
      xPlane: `${shown}_display_horizontal`,
      flightgear: `${folder}/in-range`,
    }),
    "glideslope-signal": indicator(`NAV ${n} receives a glideslope: off shows the GS flag`, {
      simconnect: `NAV HAS GLIDE SLOPE:${n}, bool`,
      xPlane: `${shown}_display_vertical`,
      flightgear: `${folder}/gs-in-range`,
    }),
    radial: reading(`NAV ${n} VOR radial that the aircraft is on`, "degrees", [0, 360], {
      simconnect: `mod({NAV RADIAL:${n}, degrees}, 360)`,
      xPlane: `mod({${shown}_bearing_deg_mag} + 180, 360)`,
      flightgear: `${folder}/radials/actual-deg`,
    }),
    station: text(`NAV ${n} station's identifier`, {
      simconnect: `NAV IDENT:${n}, string`,
      xPlane: `${shown}_nav_id, text 5`,
      flightgear: `${folder}/nav-id, text`,
    }),
  };
});

const ADF = "/instrumentation/adf/frequencies";
const ADF_STANDBY = "radios/adf/standby";

/** SimConnect's events take eight digits of BCD, of which four are decimals. */
const adfEvent = (event: string): string => `${event}=bcd(round({value})) * 65536`;

/** A digit that goes round without carrying into the next. */
function adfDigit<Name extends "tens" | "ones">(name: Name, place: number) {
  const digit = `floor(round({${ADF_STANDBY}}) / ${place})`;
  return steps(`radios/adf/${name}`, `ADF knob: tunes the standby % ${place} kHz`, ({ word, sign }) => ({
    fsx: false,
    xPlane: `sim/radios/stby_adf1_${name}_${word}`,
    otherwise: `${ADF_STANDBY}=round({${ADF_STANDBY}}) + (mod(${digit} ${sign} 1, 10) - mod(${digit}, 10)) * ${place}`,
  }));
}

const adf = {
  "radios/adf/active": setting("ADF (NDB) receiver's active frequency", "kHz", [100, 1799], {
    step: 1,
    simconnect: { read: "ADF ACTIVE FREQUENCY:1, kHz", set: adfEvent("ADF_ACTIVE_SET") },
    fsx: { read: "ADF ACTIVE FREQUENCY:1, kHz", set: adfEvent("ADF_COMPLETE_SET") },
    xPlane: `${ACTUATORS}/adf1_frequency_hz`,
    flightgear: `${ADF}/selected-khz`,
  }),
  "radios/adf/standby": setting("ADF (NDB) receiver's standby frequency", "kHz", [100, 1799], {
    step: 1,
    simconnect: { read: "ADF STANDBY FREQUENCY:1, kHz", set: adfEvent("ADF_STBY_SET") },
    fsx: { read: "ADF STANDBY FREQUENCY:1, kHz" },
    xPlane: `${ACTUATORS}/adf1_standby_frequency_hz`,
    flightgear: `${ADF}/standby-khz`,
  }),
  "radios/adf/swap": button("ADF: swaps the active and standby frequencies (flip-flop, transfer)", {
    simconnect: "ADF1_RADIO_SWAP",
    xPlane: "sim/radios/adf1_standy_flip",
    flightgear: `property-swap property[0]=${ADF}/selected-khz property[1]=${ADF}/standby-khz`,
  }),
  ...steps("radios/adf/hundreds", "ADF knob: tunes the standby % 100 kHz", ({ word, sign }) => ({
    fsx: false,
    xPlane: `sim/radios/stby_adf1_hundreds_thous_${word}`,
    otherwise: `${ADF_STANDBY}=100 + mod(round({${ADF_STANDBY}}) - 100 ${sign} 100, 1700)`,
  })),
  ...adfDigit("tens", 10),
  ...adfDigit("ones", 1),
  "radios/adf/bearing": reading("ADF needle: the beacon's bearing, clockwise from the nose", "degrees", [0, 360], {
    simconnect: "mod({ADF RADIAL:1, degrees}, 360)",
    xPlane: `mod({${INDICATORS}/adf1_relative_bearing_deg}, 360)`,
    flightgear: "mod({/instrumentation/adf/indicated-bearing-deg}, 360)",
  }),
  "radios/adf/card": setting("ADF indicator's compass card (HDG knob)", "degrees", [0, 360], {
    step: 1,
    wraps: true,
    simconnect: { read: "ADF CARD, degrees", set: "ADF_CARD_SET" },
    xPlane: `${ACTUATORS}/adf1_card_heading_deg_mag_pilot`,
    flightgear: "/instrumentation/adf/rotation-deg",
  }),
};

/** SimConnect and X-Plane have a DME in each NAV radio, and a switch that chooses between them. */
const ofSource = (first: string, second: string): string => `if({radios/dme/source} == 1, {${second}}, {${first}})`;
const xPlaneDme = (what: string): string =>
  ofSource(`${INDICATORS}/nav1_dme_${what}`, `${INDICATORS}/nav2_dme_${what}`);
const DME_SOURCE = "/instrumentation/dme/frequencies/source";
const dmeSource = (index: number): string => `/instrumentation/nav[${index}]/frequencies/selected-mhz`;

const dme = {
  "radios/dme/source": selector("Which NAV radio tunes the DME", ["NAV 1", "NAV 2"], {
    simconnect: { read: "{SELECTED DME, number} == 2", positions: ["DME1_TOGGLE", "DME2_TOGGLE"] },
    xPlane: `${ACTUATORS}/DME_slave_source`,
    flightgear: {
      read: `{${DME_SOURCE}, text} == '${dmeSource(1)}'`,
      positions: [0, 1].map((index) => `${DME_SOURCE}=${dmeSource(index)}`),
    },
  }),
  "radios/dme/miles": reading("DME distance to the station", "nautical miles", [0, 200], {
    simconnect: ofSource("NAV DME:1, nautical miles", "NAV DME:2, nautical miles"),
    xPlane: xPlaneDme("distance_nm"),
    flightgear: "/instrumentation/dme/indicated-distance-nm",
  }),
  "radios/dme/knots": reading("DME ground speed, to or from the station", "knots", [0, 600], {
    simconnect: ofSource("NAV DMESPEED:1, knots", "NAV DMESPEED:2, knots"),
    xPlane: xPlaneDme("speed_kts"),
    flightgear: "/instrumentation/dme/indicated-ground-speed-kt",
  }),
  "radios/dme/minutes": reading("DME time to the station", "minutes", [0, 99], {
    xPlane: xPlaneDme("time_min"),
    flightgear: "/instrumentation/dme/indicated-time-min",
    otherwise: "if({radios/dme/knots} > 0, min(60 * {radios/dme/miles} / {radios/dme/knots}, 99), 0)",
  }),
};

const marker = (which: string, colour: string) =>
  indicator(`Marker beacon lamp: ${which} (${colour})`, {
    simconnect: `${which.toUpperCase()} MARKER, bool`,
    xPlane: `${INDICATORS}/${which}_marker_lit`,
    flightgear: `/instrumentation/marker-beacon/${which}`,
  });

export const radios = {
  ...com,
  ...nav,
  ...adf,
  ...dme,
  "radios/marker/outer": marker("outer", "blue"),
  "radios/marker/middle": marker("middle", "amber"),
  "radios/marker/inner": marker("inner", "white"),
  ...transponder,
};
