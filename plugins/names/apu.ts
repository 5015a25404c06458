// The auxiliary power unit.
import { button, indicator, onOff, reading } from "./entry.ts";
import { dataref, flipped, notInCessna } from "./shorthand.ts";

const X_PLANE = "sim/cockpit2/electrical";

export const apu = {
  "apu/start": button("Starts the APU (auxiliary power unit). In X-Plane, hold it", {
    simconnect: "APU_STARTER",
    xPlane: "sim/electrical/APU_start",
  }),
  "apu/stop": button("Shuts the APU down", { simconnect: "APU_OFF_SWITCH", xPlane: "sim/electrical/APU_off" }),
  "apu/percent": reading("APU speed (RPM)", "percent", [0, 100], {
    simconnect: "APU PCT RPM, percent",
    xPlane: `${X_PLANE}/APU_N1_percent`,
  }),
  "apu/running": indicator("The APU is up to speed (AVAIL)", { otherwise: "{apu/percent} > 95" }),
  "apu/egt-celsius": reading("APU exhaust gas temperature (EGT)", "°C", [0, 1000], { xPlane: `${X_PLANE}/APU_EGT_c` }),
  "apu/generator": onOff("APU generator switch", {
    simconnect: flipped("APU GENERATOR SWITCH", "APU_GENERATOR_SWITCH_TOGGLE"),
    xPlane: dataref("electrical/APU_generator_on"),
    ...notInCessna("/controls/electric/APU-generator"),
  }),
  "apu/bleed-air": onOff("APU bleed air switch", {
    simconnect: flipped("BLEED AIR APU", "APU_BLEED_AIR_SOURCE_TOGGLE"),
    fsx: false,
    xPlane: dataref("bleedair/actuators/apu_bleed", "bleed_air/apu_toggle"),
    ...notInCessna("/controls/pneumatic/APU-bleed"),
  }),
};
