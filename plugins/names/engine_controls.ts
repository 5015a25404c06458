// One engine's levers and switches.
import type { Translation } from "cockpit";
import { button, onOff, selector, setting } from "./entry.ts";
import { dataref, flipped, lever, notInCessna } from "./shorthand.ts";

const ACTUATORS = "sim/cockpit2/engine/actuators";
const CESSNA = "/controls/engines/current-engine";
const CESSNA_STARTER = "/controls/switches/starter";
const CRANK_SECONDS = 5;
/** X-Plane and FlightGear count the left magneto as 1 and the right as 2, and a key comes to R first. */
const LEFT_FIRST = [0, 2, 1, 3];

/** FlightGear keeps the starter apart from the magnetos. `values` has its number for each of OFF, R, L and BOTH. */
function key(magnetos: string, starter: string, values: readonly number[]): Translation {
  const positions = [0, 1, 2, 3].map((value) => values.indexOf(value));
  return {
    read: `if({${starter}}, 4, choose({${magnetos}}, ${positions.join(", ")}))`,
    positions: [...values.map((value) => [`${starter}=0`, `${magnetos}=${value}`]), [`${magnetos}=3`, `${starter}=1`]],
  };
}

function simconnectKey(number: number): Translation {
  const [left, right] = ["LEFT", "RIGHT"].map((side) => `{RECIP ENG ${side} MAGNETO:${number}, bool}`);
  const turn = (starter: number, ...events: string[]): string[] => [
    ...events.map((event) => `MAGNETO${number}_${event}`),
    `STARTER${number}_SET=${starter}`,
  ];
  return {
    read: `if({GENERAL ENG STARTER:${number}, bool}, 4, ${right} + 2 * ${left})`,
    // The SDK has LEFT, RIGHT and START as toggles, so the first two start from OFF and the third is not used.
    positions: [turn(0, "OFF"), turn(0, "OFF", "RIGHT"), turn(0, "OFF", "LEFT"), turn(0, "BOTH"), turn(1, "BOTH")],
  };
}

const crank = (starter: string): string =>
  `nasal: setprop("${starter}", 1); settimer(func setprop("${starter}", 0), ${CRANK_SECONDS})`;

export function engineControls(number: number) {
  const index = number - 1;
  const folder = number === 1 ? "engine" : `engine${number}`;
  const actuator = (name: string): string => `${ACTUATORS}/${name}[${index}]`;
  const property = (name: string): string => `/controls/engines/engine[${index}]/${name}`;
  /** The Cessna's second engine is another choice for its one nose. */
  const cessna = (translation: Translation): Translation => number === 1 && translation;
  const of = `Engine ${number}`;

  return {
    throttle: setting(`${of} throttle, thrust or power lever: 0 is idle, 1 is full`, "ratio", [0, 1], {
      step: 0.05,
      simconnect: lever(`GENERAL ENG THROTTLE LEVER POSITION:${number}`, `THROTTLE${number}_SET`),
      xPlane: actuator("throttle_ratio"),
      flightgear: property("throttle"),
      c172p: cessna(`${CESSNA}/throttle`),
    }),
    propeller: setting(`${of} prop lever: 1 is fine pitch, for high RPM`, "ratio", [0, 1], {
      step: 0.05,
      simconnect: lever(`GENERAL ENG PROPELLER LEVER POSITION:${number}`, `PROP_PITCH${number}_SET`),
      xPlane: actuator("prop_ratio"),
      ...notInCessna(property("propeller-pitch")),
    }),
    mixture: setting(`${of} mixture lever: 0 is cut off, 1 is full rich`, "ratio", [0, 1], {
      step: 0.05,
      simconnect: lever(`GENERAL ENG MIXTURE LEVER POSITION:${number}`, `MIXTURE${number}_SET`),
      xPlane: actuator("mixture_ratio"),
      flightgear: property("mixture"),
      c172p: cessna(`${CESSNA}/mixture`),
    }),
    condition: selector(`${of} condition lever, of a turboprop`, ["CUTOFF", "LOW IDLE", "HIGH IDLE"], {
      simconnect: { read: `TURB ENG CONDITION LEVER POSITION:${number}, enum`, set: `CONDITION_LEVER_${number}_SET` },
      fsx: false,
      // X-Plane's mixture is a turboprop's condition lever.
      xPlane: { read: `round({${actuator("mixture_ratio")}} * 2)`, set: `${actuator("mixture_ratio")}={value} / 2` },
    }),
    "cowl-flap": setting(`${of} cowl flap lever: 0 is shut, 1 is open`, "ratio", [0, 1], {
      step: 0.25,
      simconnect: lever(`RECIP ENG COWL FLAP POSITION:${number}`, `COWLFLAP${number}_SET`),
      xPlane: actuator("cowl_flap_ratio"),
      ...notInCessna(property("cowl-flaps-norm")),
    }),
    "carb-heat": onOff(`${of} carburettor heat`, {
      simconnect: { read: `GENERAL ENG ANTI ICE POSITION:${number}, bool`, set: `ANTI_ICE_SET_ENG${number}` },
      xPlane: actuator("carb_heat_ratio"),
      flightgear: `/controls/anti-ice/engine[${index}]/carb-heat`,
      // The Cessna's knob has no value until it is first moved, so what it passes on to its engines is read.
      c172p: cessna({
        read: "{/controls/anti-ice/engine[0]/carb-heat} or {/controls/anti-ice/engine[1]/carb-heat}",
        set: `${CESSNA}/carb-heat`,
      }),
    }),
    "anti-ice": onOff(`${of} anti-ice: inlet heat, of a turbine`, {
      simconnect: {
        read: `ENG ANTI ICE:${number}, bool`,
        set: `ANTI_ICE_SET_ENG${number}`,
        toggle: `ANTI_ICE_TOGGLE_ENG${number}`,
      },
      xPlane: dataref(`ice/ice_inlet_heat_on_per_engine[${index}]`, `ice/inlet_heat${index}_tog`),
      ...notInCessna(`/controls/anti-ice/engine[${index}]/inlet-heat`),
    }),
    magnetos: selector(`${of} magneto switch, or ignition key`, ["OFF", "R", "L", "BOTH", "START"], {
      simconnect: simconnectKey(number),
      // X-Plane's key springs back from 4, so holding it there is writing it again and again.
      xPlane: { read: actuator("ignition_key"), set: actuator("ignition_key"), values: [...LEFT_FIRST, 4] },
      flightgear: key(property("magnetos"), property("starter"), LEFT_FIRST),
      c172p: cessna(key("/controls/switches/magnetos", CESSNA_STARTER, [0, 1, 2, 3])),
    }),
    starter: onOff(`${of} starter switch: it cranks while this is on`, {
      simconnect: {
        read: `GENERAL ENG STARTER:${number}, bool`,
        on: `SET_STARTER${number}_HELD=1`,
        off: [`SET_STARTER${number}_HELD=0`, `STARTER${number}_SET=0`],
      },
      fsx: flipped(`GENERAL ENG STARTER:${number}`, `TOGGLE_STARTER${number}`),
      // X-Plane has no starter that stays on by itself.
      xPlane: { read: actuator("starter_hit") },
      flightgear: property("starter"),
      c172p: cessna(CESSNA_STARTER),
    }),
    start: button(`${of} start button: hold it to crank. In FlightGear, a press cranks for ${CRANK_SECONDS} s`, {
      simconnect: `STARTER${number}_SET=1`,
      xPlane: `sim/starters/engage_starter_${number}`,
      flightgear: crank(property("starter")),
      c172p: cessna(crank(CESSNA_STARTER)),
      otherwise: `${folder}/starter=1`,
    }),
    ignition: onOff(`${of} continuous ignition: the igniters of a turbine`, {
      simconnect: {
        read: `{TURB ENG IGNITION SWITCH EX1:${number}, enum} == 2`,
        set: `TURBINE_IGNITION_SWITCH_SET${number}={value} * 2`,
      },
      fsx: { read: `TURB ENG IGNITION SWITCH:${number}, bool` },
      xPlane: actuator("igniter_on"),
      ...notInCessna(property("ignition")),
    }),
    primer: button(`${of} primer: one stroke`, {
      simconnect: `TOGGLE_PRIMER${number}`,
      xPlane: `sim/fuel/fuel_pump_${number}_prime`,
      // The first call pulls the plunger out, and the second pushes it in.
      c172p: cessna("nasal: c172p.pumpPrimer(); c172p.pumpPrimer()"),
    }),
    "fuel-pump": onOff(`${of} electric fuel (boost) pump switch`, {
      simconnect: flipped(`GENERAL ENG FUEL PUMP SWITCH:${number}`, `TOGGLE_ELECT_FUEL_PUMP${number}`),
      xPlane: dataref(`engine/actuators/fuel_pump_on[${index}]`, `fuel/fuel_pump_${number}_tog`),
      ...notInCessna(property("fuel-pump")),
    }),
    "fuel-valve": onOff(`${of} fuel cutoff lever, of a jet: on is RUN, off is CUTOFF`, {
      simconnect: flipped(`GENERAL ENG FUEL VALVE:${number}`, `TOGGLE_FUEL_VALVE_ENG${number}`),
      // X-Plane's mixture is a jet's cutoff lever.
      xPlane: actuator("mixture_ratio"),
      ...notInCessna({
        read: `not {${property("cutoff")}}`,
        on: `${property("cutoff")}=0`,
        off: `${property("cutoff")}=1`,
      }),
    }),
    generator: onOff(`${of} generator or alternator (ALT) switch`, {
      simconnect: flipped(`GENERAL ENG MASTER ALTERNATOR:${number}`, `TOGGLE_ALTERNATOR${number}`),
      xPlane: dataref(`electrical/generator_on[${index}]`, `electrical/generator_${number}_toggle`),
      flightgear: `/controls/electric/engine[${index}]/generator`,
      c172p: cessna("/controls/switches/master-alt"),
    }),
    reverser: onOff(`${of} thrust reverser: on is reverse`, {
      simconnect: {
        read: `GENERAL ENG REVERSE THRUST ENGAGED:${number}, bool`,
        on: `SET_THROTTLE${number}_REVERSE_THRUST_ON`,
        off: `SET_THROTTLE${number}_REVERSE_THRUST_OFF`,
        toggle: `TOGGLE_THROTTLE${number}_REVERSE_THRUST`,
      },
      fsx: false,
      xPlane: { read: `{${actuator("prop_mode")}} == 3`, toggle: `sim/engines/thrust_reverse_toggle_${number}` },
      ...notInCessna(property("reverser")),
    }),
    feather: onOff(`${of} propeller feather switch`, {
      simconnect: flipped(`PROP FEATHER SWITCH:${number}`, `TOGGLE_FEATHER_SWITCH_${number}`),
      xPlane: actuator("manual_feather_prop"),
      ...notInCessna(property("propeller-feather")),
    }),
    "bleed-air": onOff(`${of} bleed air switch`, {
      simconnect: flipped(`BLEED AIR ENGINE:${number}`, `ENGINE_BLEED_AIR_SOURCE_TOGGLE=${number}`),
      fsx: false,
      xPlane: dataref(`bleedair/actuators/engine_bleed_sov[${index}]`),
      ...notInCessna(`/controls/pneumatic/engine[${index}]/bleed`),
    }),
  };
}
