import { button, indicator, selector, setting } from "./entry.ts";
import { steps } from "./steps.ts";
import { ACTUATORS, INDICATORS } from "./tuners.ts";

const FOLDER = "/instrumentation/transponder";
const MODE = `${FOLDER}/inputs/knob-mode`;
const STATE = "TRANSPONDER STATE:1, enum";

const digitOf = (name: string, place: number): string => `mod(floor(round({${name}}) / ${place}), 10)`;

function knob<Name extends string>(name: Name, place: number) {
  const digit = digitOf("transponder/code", place);
  return steps(`transponder/${name}`, `Transponder (squawk) knob: the ${name} digit %`, ({ word, event, sign }) => ({
    simconnect: `XPNDR_${place}_${event}`,
    xPlane: `sim/transponder/transponder_${name}_${word}`,
    otherwise: `transponder/code={transponder/code} + (mod(${digit} ${sign} 1, 8) - ${digit}) * ${place}`,
  }));
}

export const transponder = {
  "transponder/code": setting("Transponder (XPDR) squawk code, as it reads: 1200", "code", [0, 7777], {
    step: 1,
    octal: true,
    simconnect: { read: "fromBcd({TRANSPONDER CODE:1, bco16})", set: "XPNDR_SET=bcd({value})" },
    xPlane: `${ACTUATORS}/transponder_code`,
    flightgear: `${FOLDER}/id-code`,
  }),
  ...knob("thousands", 1000),
  ...knob("hundreds", 100),
  ...knob("tens", 10),
  ...knob("ones", 1),
  "transponder/mode": selector("Transponder (XPDR) mode switch", ["OFF", "SBY", "ON", "ALT", "TST"], {
    simconnect: { read: STATE, set: STATE, values: [0, 1, 3, 4, 2] },
    fsx: false,
    xPlane: {
      read: `${ACTUATORS}/transponder_mode`,
      positions: ["off", "standby", "on", "alt", "test"].map((mode) => `sim/transponder/transponder_${mode}`),
    },
    flightgear: { read: MODE, set: MODE, values: [0, 1, 4, 5, 2] },
  }),
  "transponder/ident": button("Transponder's IDENT button: squawk ident", {
    simconnect: "XPNDR_IDENT_ON",
    fsx: false,
    xPlane: "sim/transponder/transponder_ident",
    flightgear: { press: [`${FOLDER}/inputs/ident-btn=1`, `${FOLDER}/inputs/ident-btn=0`] },
  }),
  "transponder/identing": indicator("Transponder is sending its ident, for the IDENT lamp", {
    simconnect: "TRANSPONDER IDENT:1, bool",
    fsx: false,
    xPlane: `${INDICATORS}/transponder_id`,
    flightgear: `${FOLDER}/ident`,
  }),
};
