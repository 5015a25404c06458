import { derive } from "cockpit";
import { type Overrides, standard } from "cockpit/names";
import { panel } from "../panel/mod.ts";
import { bindAnnunciators } from "./annunciators.ts";
import { bindControls } from "./controls.ts";
import { bindRadios } from "./radios.ts";
import { bindSystems } from "./systems.ts";

/** A 28 V bus below this lights nothing. */
const LOWEST_VOLTS = 12;

/** X-Plane's Baron has its ice light as its first generic light, and its battery switch is written as its others are. */
const X_PLANE: Overrides = {
  sim: "x-plane",
  "lights/ice": "sim/cockpit2/switches/generic_lights_switch[0]",
  "electrical/battery": "sim/cockpit2/electrical/battery_on[0]",
};

export default standard.bind(
  panel,
  (sim, devices) => {
    const volts = sim.value("electrical/volts");
    const power = derive(() => volts.value > LOWEST_VOLTS);
    for (const bind of [bindControls, bindSystems, bindRadios, bindAnnunciators]) bind(sim, devices, power);
  },
  { overrides: [X_PLANE] },
);
