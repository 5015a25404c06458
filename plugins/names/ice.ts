// Ice protection. Carburettor and inlet heat are with each engine.
import { onOff, reading } from "./entry.ts";
import { dataref, flipped, notInCessna, switched } from "./shorthand.ts";

export const ice = {
  "ice/pitot": onOff("Pitot heat switch", {
    simconnect: switched("PITOT HEAT", "PITOT_HEAT"),
    xPlane: dataref("ice/ice_pitot_heat_on_pilot", "ice/pitot_heat0_tog"),
    flightgear: "/controls/anti-ice/pitot-heat",
  }),
  "ice/pitot-copilot": onOff("Pitot heat switch of the copilot's (right) side", {
    xPlane: dataref("ice/ice_pitot_heat_on_copilot", "ice/pitot_heat1_tog"),
  }),
  "ice/static": onOff("Static port heat switch", {
    xPlane: dataref("ice/ice_static_heat_on_pilot", "ice/static_heat0_tog"),
  }),
  "ice/stall-vane": onOff("Stall warning or angle of attack (AOA) vane heat switch", {
    xPlane: dataref("ice/ice_AOA_heat_on", "ice/AOA_heat0_tog"),
  }),
  "ice/windshield": onOff("Windshield (window) heat switch", {
    simconnect: switched("WINDSHIELD DEICE SWITCH", "WINDSHIELD_DEICE"),
    fsx: false,
    xPlane: dataref("ice/ice_window_heat_on", "ice/window_heat_tog"),
    ...notInCessna("/controls/anti-ice/window-heat"),
  }),
  "ice/propeller": onOff("Prop de-ice (heat) switch, for all propellers", {
    simconnect: flipped("PROP DEICE SWITCH:1", "TOGGLE_PROPELLER_DEICE"),
    // The dataref is for the first engine alone, and the commands are for all.
    xPlane: {
      read: "sim/cockpit2/ice/ice_prop_heat_on",
      on: "sim/ice/prop_heat_on",
      off: "sim/ice/prop_heat_off",
      toggle: "sim/ice/prop_heat_tog",
    },
  }),
  "ice/boots": onOff("Surface de-ice switch: the boots on the wings", {
    simconnect: flipped("STRUCTURAL DEICE SWITCH", "TOGGLE_STRUCTURAL_DEICE"),
    xPlane: dataref("ice/ice_surface_boot_on", "ice/wing_boot_tog"),
  }),
  "ice/wing": onOff("Wing anti-ice switch: hot air, in a jet", {
    // SimConnect has one switch for the airframe, whichever way it is kept clear.
    simconnect: flipped("STRUCTURAL DEICE SWITCH", "TOGGLE_STRUCTURAL_DEICE"),
    xPlane: dataref("ice/ice_surface_hot_bleed_air_on", "ice/wing_tai_tog"),
    ...notInCessna("/controls/anti-ice/wing-heat"),
  }),
  "ice/airframe": reading("Ice that has built up on the wings: 0 is none", "ratio", [0, 1], {
    simconnect: "STRUCTURAL ICE PCT, percent over 100",
    xPlane: "sim/flightmodel/failures/frm_ice",
  }),
};
