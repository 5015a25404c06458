import type { Dcs } from "cockpit/sims/dcs_bios";
import { knotsAt } from "../panel/airspeed.ts";
import { CELLS } from "../panel/caution.ts";
import type { Warthog } from "../panel/mod.ts";

const FULL_TRAVEL = 65535;

/** The simulator has done the lamp test, the blinking and the bus power already. */
export function bindOutputs(sim: Dcs, devices: Warthog): void {
  /** A needle on a linear dial, in the dial's own unit. */
  function dial(id: string, fullScale: number): () => number {
    const travel = sim.value(id);
    return () => (travel.value * fullScale) / FULL_TRAVEL;
  }

  devices.masterCaution.shows(sim.value("MASTER_CAUTION"));
  for (const cell of CELLS) devices[`caution${cell}`].shows(sim.value(`CL_${cell}`));

  devices.noseGreen.shows(sim.value("GEAR_N_SAFE"));
  devices.leftGreen.shows(sim.value("GEAR_L_SAFE"));
  devices.rightGreen.shows(sim.value("GEAR_R_SAFE"));
  devices.gearWarning.shows(sim.value("HANDLE_GEAR_WARNING"));
  devices.flapGauge.shows(dial("FLAP_POS", 1));

  devices.consoleLights.shows(dial("INT_CONSOLE_L_BRIGHT", 1));
  devices.flightLights.shows(dial("INT_FLT_INST_L_BRIGHT", 1));

  devices.ilsFrequency.shows(sim.text("ILS_FREQUENCY_S"));
  devices.uhfFrequency.shows(sim.text("UHF_FREQUENCY"));
  devices.uhfPreset.shows(sim.text("UHF_PRESET"));
  const rows = [sim.text("CMSP1"), sim.text("CMSP2")];
  devices.cmspDisplay.shows(() => rows.map((row) => row.value));

  // DCS gives the card's rotation, and the card turns against the aircraft.
  const card = dial("HSI_HDG", 360);
  devices.compass.shows(() => (360 - card()) % 360);
  devices.altimeter.shows(dial("ALT_100FT", 1000));
  const airspeed = dial("AIRSPEED_NEEDLE", 1);
  devices.airspeed.shows(() => knotsAt(airspeed()));
  devices.leftCore.shows(dial("L_ENG_CORE", 100));
  devices.rightCore.shows(dial("R_ENG_CORE", 100));
  devices.leftOil.shows(dial("L_OIL_PRESS", 100));
  devices.rightOil.shows(dial("R_OIL_PRESS", 100));
}
