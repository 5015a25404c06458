import { derive } from "cockpit";
import { standard } from "cockpit/names";
import { panel } from "../panel/mod.ts";
import { bindAnnunciators } from "./annunciators.ts";
import { bindControls } from "./controls.ts";
import { bindRadios } from "./radios.ts";
import { bindSystems } from "./systems.ts";

/** A 28 V bus below this lights nothing. */
const LOWEST_VOLTS = 12;

export default standard.bind(
  panel,
  (sim, devices) => {
    const volts = sim.value("electrical/volts");
    const power = derive(() => volts.value > LOWEST_VOLTS);
    for (const bind of [bindControls, bindSystems, bindRadios, bindAnnunciators]) bind(sim, devices, power);
  },
  // X-Plane's Baron has its battery switch written, as its other switches are.
  { overrides: [{ sim: "x-plane", "electrical/battery": "sim/cockpit2/electrical/battery_on[0]" }] },
);
