// The frequencies of the COM and NAV radios, which are tuned alike.
import type { Range } from "cockpit";
import { button, setting } from "./entry.ts";
import { steps } from "./steps.ts";

export const ACTUATORS = "sim/cockpit2/radios/actuators";
export const INDICATORS = "sim/cockpit2/radios/indicators";

interface Band {
  readonly range: Range;
  readonly channelKilohertz: number;
  /** Whatever their names say, X-Plane's datarefs are in kHz for COM and in tens of kHz for NAV. */
  readonly xPlane: { readonly suffix: string; readonly perMegahertz: number };
  readonly flightgear: string;
}

const BANDS: Readonly<Record<"com" | "nav", Band>> = {
  com: {
    range: [118, 136.99],
    channelKilohertz: 25,
    xPlane: { suffix: "_833", perMegahertz: 1000 },
    flightgear: "comm",
  },
  nav: { range: [108, 117.95], channelKilohertz: 50, xPlane: { suffix: "", perMegahertz: 100 }, flightgear: "nav" },
};

/** SimConnect's events follow no one pattern. */
const EVENTS = {
  com1: { radio: "COM_RADIO", standby: "COM_STBY_RADIO_SET", swap: "COM_STBY_RADIO_SWAP" },
  com2: { radio: "COM2_RADIO", standby: "COM2_STBY_RADIO_SET", swap: "COM2_RADIO_SWAP" },
  nav1: { radio: "NAV1_RADIO", standby: "NAV1_STBY_SET", swap: "NAV1_RADIO_SWAP" },
  nav2: { radio: "NAV2_RADIO", standby: "NAV2_STBY_SET", swap: "NAV2_RADIO_SWAP" },
};

export function tuner(kind: "com" | "nav", number: 1 | 2) {
  const { range, channelKilohertz, xPlane, flightgear } = BANDS[kind];
  const id = `${kind}${number}` as const;
  const events = EVENTS[id];
  const title = `${kind.toUpperCase()} ${number}`;
  const folder = `/instrumentation/${flightgear}[${number - 1}]/frequencies`;

  function frequency(which: "active" | "standby", event: string) {
    const read = `${kind.toUpperCase()} ${which.toUpperCase()} FREQUENCY:${number}, MHz`;
    const dataref = `${ACTUATORS}/${id}_${which === "standby" ? "standby_" : ""}frequency_hz${xPlane.suffix}`;
    return setting(`${title} radio's ${which} frequency`, "MHz", range, {
      step: channelKilohertz / 1000,
      simconnect: { read, set: `${event}_HZ=round({value} * 1000) * 1000` },
      // Four digits of BCD, without the leading 1 and the last decimal: 123.475 is 0x2347.
      fsx: { read, set: `${event}=bcd(floor(round({value} * 1000) / 10) - 10000)` },
      xPlane: { read: dataref, set: `${dataref}=round({value} * ${xPlane.perMegahertz})`, scale: xPlane.perMegahertz },
      flightgear: `${folder}/${which === "active" ? "selected" : "standby"}-mhz`,
    });
  }

  const standby = `radios/${id}/standby`;
  const megahertz = `round({${standby}}, 3)`;
  const [first, count] = [range[0], Math.ceil(range[1]) - range[0]];
  const [channel, channels] = [`round({${standby}} * 1000) / ${channelKilohertz}`, 1000 / channelKilohertz];
  return {
    active: frequency("active", `${events.radio}_SET`),
    standby: frequency("standby", events.standby),
    swap: button(`${title} radio: swaps the active and standby frequencies (flip-flop, transfer)`, {
      simconnect: events.swap,
      // "standy" is X-Plane's own spelling.
      xPlane: `sim/radios/${id}_standy_flip`,
      flightgear: `property-swap property[0]=${folder}/selected-mhz property[1]=${folder}/standby-mhz`,
    }),
    ...steps("whole", `${title} radio's outer knob: tunes the standby % 1 MHz`, ({ word, event, sign }) => ({
      simconnect: `${events.radio}_WHOLE_${event}`,
      xPlane: `sim/radios/stby_${id}_coarse_${word}${xPlane.suffix}`,
      otherwise: `${standby}=round(${first} + mod(${megahertz} - ${first} ${sign} 1, ${count}), 3)`,
    })),
    ...steps(
      "fraction",
      `${title} radio's inner knob: tunes the standby's kHz % one channel`,
      ({ word, event, sign }) => {
        // From between two channels, as an 8.33 kHz one is, the first step is to the nearest on that side.
        const next = `${word === "up" ? "floor" : "ceil"}(${channel}) ${sign} 1`;
        return {
          simconnect: `${events.radio}_FRACT_${event}`,
          xPlane: `sim/radios/stby_${id}_fine_${word}${xPlane.suffix}`,
          otherwise: `${standby}=round(floor(${megahertz}) + mod(${next}, ${channels}) / ${channels}, 3)`,
        };
      },
    ),
  };
}
