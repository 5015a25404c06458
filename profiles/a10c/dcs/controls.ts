import type { Dcs } from "cockpit/sims/dcs_bios";
import type { Warthog } from "../panel/mod.ts";

/** Each control's identifier. The reference says how it is worked, and over what range. */
const CONTROLS = {
  masterCautionReset: "UFC_MASTER_CAUTION",
  lampTest: "LAMP_TEST_BTN",

  gearLever: "GEAR_LEVER",
  hornSilence: "GEAR_HORN_SILENCE",
  downlockOverride: "DOWNLOCK_OVERRIDE",
  antiSkid: "ANTI_SKID_SWITCH",
  landingLights: "LANDING_LIGHTS",
  flapLever: "FLAPS_SWITCH",

  battery: "EPP_BATTERY_PWR",
  apuGenerator: "EPP_APU_GEN_PWR",
  leftGenerator: "EPP_AC_GEN_PWR_L",
  rightGenerator: "EPP_AC_GEN_PWR_R",
  emergencyFlood: "EPP_EMER_FLOOD",
  inverter: "EPP_INVERTER",

  antiCollision: "LCP_ANTICOLLISION",
  noseLights: "LCP_NOSE_ILLUM",
  signalLights: "LCP_SIGNAL_LIGHTS",
  compassLights: "LCP_ACCEL_COMP",
  formationKnob: "LCP_FORMATION",
  engineKnob: "LCP_ENG_INST",
  flightKnob: "LCP_FLIGHT_INST",
  auxiliaryKnob: "LCP_AUX_INST",
  floodKnob: "LCP_FLOOD",
  consoleKnob: "LCP_CONSOLE",

  ilsPower: "ILS_PWR",
  ilsMegahertz: "ILS_MHZ",
  ilsKilohertz: "ILS_KHZ",
  ilsVolume: "ILS_VOL",

  uhfPresetKnob: "UHF_PRESET_SEL",
  uhfHundreds: "UHF_100MHZ_SEL",
  uhfTens: "UHF_10MHZ_SEL",
  uhfOnes: "UHF_1MHZ_SEL",
  uhfTenths: "UHF_POINT1MHZ_SEL",
  uhfFortieths: "UHF_POINT25_SEL",
  uhfFunction: "UHF_FUNCTION",
  uhfMode: "UHF_MODE",
  uhfVolume: "UHF_VOL",

  cmspSet1: "CMSP_ARW1",
  cmspSet2: "CMSP_ARW2",
  cmspSet3: "CMSP_ARW3",
  cmspSet4: "CMSP_ARW4",
  cmspReturn: "CMSP_RTN",
  cmspJettison: "CMSP_JTSN",
  cmspNext: "CMSP_UPDN",
  cmspMissileWarning: "CMSP_MWS",
  cmspJammer: "CMSP_JMR",
  cmspRadarWarning: "CMSP_RWR",
  cmspDispenser: "CMSP_DISP",
  cmspMode: "CMSP_MODE",
  cmspBrightness: "CMSP_BRT",

  headingKnob: "HSI_HDG_KNOB",
  courseKnob: "HSI_CRS_KNOB",
  pressureKnob: "ALT_SET_PRESSURE",
} satisfies Partial<Record<keyof Warthog, string>>;

export function bindControls(sim: Dcs, devices: Warthog): void {
  for (const [device, id] of Object.entries(CONTROLS))
    devices[device as keyof typeof CONTROLS].sends({ sets: sim.control(id) });

  // FLASH is 2, although the reference lists it first.
  devices.positionLights.sends({ sets: sim.control("LCP_POSITION"), values: [2, 1, 0] });
  // The squelch is on at 0.
  const squelch = sim.value("UHF_SQUELCH");
  devices.uhfSquelch.sends({
    on: sim.command("UHF_SQUELCH", 0),
    off: sim.command("UHF_SQUELCH", 1),
    state: () => squelch.value === 0,
  });
}
