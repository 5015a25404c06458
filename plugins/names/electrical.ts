// The battery, the buses and their meters. Each generator's switch is with its engine.
import { generatorOnline } from "./engine_gauges.ts";
import { indicator, onOff, reading } from "./entry.ts";
import { dataref, flipped } from "./shorthand.ts";

const X_PLANE = "sim/cockpit2/electrical";

export const electrical = {
  "electrical/battery": onOff("Battery master switch (BAT)", {
    // FSX and Prepar3D have no event that sets the battery, only one that flips it.
    simconnect: flipped("ELECTRICAL MASTER BATTERY", "TOGGLE_MASTER_BATTERY"),
    xPlane: {
      read: `${X_PLANE}/battery_on[0]`,
      on: "sim/electrical/battery_1_on",
      off: "sim/electrical/battery_1_off",
      toggle: "sim/electrical/battery_1_toggle",
    },
    flightgear: "/controls/electric/battery-switch",
    c172p: "/controls/switches/master-bat",
  }),
  "electrical/avionics": onOff("Avionics master switch, which powers the radios", {
    simconnect: { read: "AVIONICS MASTER SWITCH, bool", set: "AVIONICS_MASTER_SET", toggle: "TOGGLE_AVIONICS_MASTER" },
    xPlane: dataref("switches/avionics_power_on", "systems/avionics_toggle"),
    c172p: "/controls/switches/master-avionics",
  }),
  "electrical/external-power": onOff("External or ground power (GPU) switch", {
    simconnect: flipped("EXTERNAL POWER ON:1", "TOGGLE_EXTERNAL_POWER=1"),
    fsx: false,
    xPlane: {
      read: "sim/cockpit/electrical/gpu_on",
      on: "sim/electrical/GPU_on",
      off: "sim/electrical/GPU_off",
      toggle: "sim/electrical/GPU_toggle",
    },
    flightgear: "/controls/electric/external-power",
  }),
  "electrical/inverter": onOff("Inverter switch, for AC power", {
    xPlane: dataref("electrical/inverter_on[0]", "electrical/inverter_1_toggle"),
  }),
  "electrical/bus-tie": onOff("Bus tie or cross tie switch: on joins the buses", {
    xPlane: dataref("electrical/cross_tie", "electrical/cross_tie_toggle"),
  }),
  "electrical/generator": indicator("The first generator or alternator is on line", generatorOnline(1)),
  "electrical/volts": reading("Voltmeter of the main bus", "volts", [0, 32], {
    // MSFS 2024 has a newer name, which no other version has.
    simconnect: "ELECTRICAL MAIN BUS VOLTAGE, volts",
    xPlane: `${X_PLANE}/bus_volts[0]`,
    flightgear: "/systems/electrical/volts",
  }),
  "electrical/powered": indicator("The main bus has power, to light a panel's lamps", {
    otherwise: "{electrical/volts} > 8",
  }),
  "electrical/battery-volts": reading("Battery voltage", "volts", [0, 32], {
    simconnect: "ELECTRICAL BATTERY VOLTAGE, volts",
    xPlane: `${X_PLANE}/battery_voltage_indicated_volts[0]`,
  }),
  "electrical/battery-amps": reading("Battery ammeter: positive is charging", "amps", [-60, 60], {
    simconnect: "-{ELECTRICAL BATTERY LOAD, amperes}",
    xPlane: `${X_PLANE}/battery_amps[0]`,
    c172p: "/systems/electrical/amps",
  }),
  "electrical/load-amps": reading("Load meter: the current that is drawn", "amps", [0, 100], {
    simconnect: "abs({ELECTRICAL TOTAL LOAD AMPS, amperes})",
    xPlane: `{${X_PLANE}/bus_load_amps[0]} + {${X_PLANE}/bus_load_amps[1]}`,
  }),
};
