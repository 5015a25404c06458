// One engine's gauges.
import type { Translation } from "cockpit";
import { indicator, reading } from "./entry.ts";
import { celsius, notInCessna, POUNDS_IN_A_KILOGRAM } from "./shorthand.ts";

const FOOT_POUNDS_IN_A_NEWTON_METRE = 0.737562;
const POUNDS_IN_A_GALLON_OF_AVGAS = 6;
/** Whichever of its two engines is fitted. */
const CESSNA = "/engines/active-engine";

export function engineGauges(number: number) {
  const index = number - 1;
  const gauge = (name: string): string => `sim/cockpit2/engine/indicators/${name}[${index}]`;
  const property = (name: string): string => `/engines/engine[${index}]/${name}`;
  const cessna = (translation: Translation): Translation => number === 1 && translation;
  const shared = (name: string) => ({ flightgear: property(name), c172p: cessna(`${CESSNA}/${name}`) });
  /** Despite its name, the dataref is in whichever unit the aircraft's author chose. */
  const temperature = (name: string, flag: string): string =>
    `if({sim/aircraft/engine/acf_${flag}_is_C}, {${gauge(name)}}, ${celsius(gauge(name))})`;
  const poundsAnHour = 3600 * POUNDS_IN_A_KILOGRAM;
  const of = `Engine ${number}`;

  return {
    running: indicator(`${of} is running`, {
      simconnect: `GENERAL ENG COMBUSTION:${number}, bool`,
      xPlane: `sim/flightmodel/engine/ENGN_running[${index}]`,
      ...shared("running"),
    }),
    rpm: reading(`${of} tachometer, of a piston engine`, "rpm", [0, 3500], {
      simconnect: `GENERAL ENG RPM:${number}, rpm`,
      xPlane: gauge("engine_speed_rpm"),
      ...shared("rpm"),
    }),
    "propeller-rpm": reading(`${of} prop speed`, "rpm", [0, 3000], {
      simconnect: `PROP RPM:${number}, rpm`,
      xPlane: gauge("prop_speed_rpm"),
      flightgear: property("thruster/rpm"),
      c172p: cessna(`${CESSNA}/rpm`),
    }),
    "manifold-inhg": reading(`${of} manifold pressure (MP)`, "inHg", [10, 40], {
      simconnect: `ENG MANIFOLD PRESSURE:${number}, inHg`,
      xPlane: gauge("MPR_in_hg"),
      // Despite its name, this is in inches of mercury.
      ...shared("mp-osi"),
    }),
    n1: reading(`${of} N1: fan speed, or a turboprop's gas generator (Ng)`, "percent", [0, 100], {
      simconnect: `TURB ENG N1:${number}, percent`,
      xPlane: gauge("N1_percent"),
      ...notInCessna(property("n1")),
    }),
    n2: reading(`${of} N2: core speed, or a jet's RPM`, "percent", [0, 100], {
      simconnect: `TURB ENG N2:${number}, percent`,
      xPlane: gauge("N2_percent"),
      ...notInCessna(property("n2")),
    }),
    epr: reading(`${of} pressure ratio (EPR)`, "ratio", [0.8, 2.5], {
      simconnect: `TURB ENG PRESSURE RATIO:${number}, ratio`,
      xPlane: gauge("EPR_ratio"),
      ...notInCessna(property("epr")),
    }),
    "torque-foot-pounds": reading(`${of} torque, of a turboprop`, "foot-pounds", [0, 2500], {
      simconnect: `ENG TORQUE:${number}, foot pounds`,
      xPlane: `{${gauge("torque_n_mtr")}} * ${FOOT_POUNDS_IN_A_NEWTON_METRE}`,
    }),
    "egt-celsius": reading(`${of} exhaust gas temperature (EGT)`, "°C", [0, 1000], {
      simconnect: `GENERAL ENG EXHAUST GAS TEMPERATURE:${number}, celsius`,
      xPlane: temperature("EGT_deg_C", "EGT"),
      flightgear: celsius(property("egt-degf")),
      c172p: cessna(celsius(`${CESSNA}/egt-degf`)),
    }),
    "itt-celsius": reading(`${of} interstage turbine temperature (ITT)`, "°C", [0, 1200], {
      simconnect: `TURB ENG ITT:${number}, celsius`,
      xPlane: temperature("ITT_deg_C", "ITT"),
    }),
    "cht-celsius": reading(`${of} cylinder head temperature (CHT)`, "°C", [0, 260], {
      simconnect: `RECIP ENG CYLINDER HEAD TEMPERATURE:${number}, celsius`,
      xPlane: temperature("CHT_deg_C", "CHT"),
      flightgear: celsius(property("cht-degf")),
      c172p: cessna(
        `if({/controls/engines/active-engine}, ${celsius("/engines/engine[1]/cht-degf")}, ${celsius(property("cht-degf"))})`,
      ),
    }),
    "oil-psi": reading(`${of} oil pressure`, "psi", [0, 120], {
      simconnect: `GENERAL ENG OIL PRESSURE:${number}, psi`,
      xPlane: gauge("oil_pressure_psi"),
      ...shared("oil-pressure-psi"),
    }),
    "oil-celsius": reading(`${of} oil temperature`, "°C", [0, 150], {
      simconnect: `GENERAL ENG OIL TEMPERATURE:${number}, celsius`,
      xPlane: temperature("oil_temperature_deg_C", "oilT"),
      flightgear: celsius(property("oil-temperature-degf")),
      c172p: cessna(celsius(`${CESSNA}/oil-final-temperature-degf`)),
    }),
    "fuel-psi": reading(`${of} fuel pressure`, "psi", [0, 50], {
      simconnect: `GENERAL ENG FUEL PRESSURE:${number}, psi`,
      xPlane: gauge("fuel_pressure_psi"),
    }),
    "fuel-flow-pph": reading(`${of} fuel flow (FF), by weight`, "pounds an hour", [0, 5000], {
      simconnect: `ENG FUEL FLOW PPH:${number}, pounds per hour`,
      xPlane: `{${gauge("fuel_flow_kg_sec")}} * ${poundsAnHour.toFixed(1)}`,
      flightgear: property("fuel-flow_pph"),
      c172p: cessna(`{${CESSNA}/fuel-flow-gph} * {/consumables/fuel/tank[0]/density-ppg}`),
    }),
    "fuel-flow-gph": reading(`${of} fuel flow (FF), of a piston engine`, "US gallons an hour", [0, 30], {
      simconnect: `ENG FUEL FLOW GPH:${number}, gallons per hour`,
      xPlane: `{${gauge("fuel_flow_kg_sec")}} * ${(poundsAnHour / POUNDS_IN_A_GALLON_OF_AVGAS).toFixed(1)}`,
      ...shared("fuel-flow-gph"),
    }),
    "generator-online": indicator(`${of} generator or alternator is on line`, generatorOnline(number)),
    fire: indicator(`${of} fire warning`, {
      simconnect: `ENG ON FIRE:${number}, bool`,
      xPlane: `sim/cockpit2/annunciators/engine_fires[${index}]`,
    }),
  };
}

export function generatorOnline(number: number) {
  return {
    simconnect: `GENERAL ENG GENERATOR ACTIVE:${number}, bool`,
    xPlane: `not {sim/cockpit2/annunciators/generator_off[${number - 1}]}`,
    // The Cessna's alternator gives 28 V at 800 rpm, so it passes the battery's 24 V at about 700.
    c172p: number === 1 && `{/controls/switches/master-alt} and {${CESSNA}/rpm} > 700`,
  };
}
