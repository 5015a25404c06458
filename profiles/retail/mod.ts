import { definePanel, defineProfile } from "cockpit";
import { standard } from "cockpit/names";
import { alpha, bindAlpha } from "./alpha.ts";
import { bindBravo, bravo } from "./bravo.ts";
import { bindMulti, multi } from "./multi.ts";
import { bindRadio, radio } from "./radio.ts";
import { bindSwitchPanel, switchPanel } from "./switch.ts";

// Each is left out unless the rig names it, so any of them go together.
const panel = definePanel({
  boards: {
    switch: { kind: "logitech-switch", optional: true },
    radio: { kind: "logitech-radio", optional: true },
    multi: { kind: "logitech-multi", optional: true },
    alpha: { kind: "honeycomb-alpha", optional: true },
    bravo: { kind: "honeycomb-bravo", optional: true },
  },
  devices: { ...switchPanel, ...radio, ...multi, ...alpha, ...bravo },
});

const bindings = standard.bind(panel, (sim, devices) => {
  for (const bind of [bindSwitchPanel, bindRadio, bindMulti, bindAlpha, bindBravo]) bind(sim, devices);
});

export default defineProfile({
  description:
    "Logitech's and Honeycomb's panels, for any aircraft. Name those that you own: switch, radio, multi, alpha, bravo",
  panel,
  bindings: [bindings],
});
