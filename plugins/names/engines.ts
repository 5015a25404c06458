import { apu } from "./apu.ts";
import { engineControls } from "./engine_controls.ts";
import { engineGauges } from "./engine_gauges.ts";
import { copies, ENGINES, onOff } from "./entry.ts";
import { dataref, flipped } from "./shorthand.ts";

export const engines = {
  ...copies(ENGINES, (number) => ({ ...engineControls(number), ...engineGauges(number) })),
  "controls/propeller-sync": onOff("Prop sync switch, which keeps the propellers in step", {
    simconnect: flipped("PROP SYNC ACTIVE:1", "TOGGLE_PROPELLER_SYNC"),
    xPlane: dataref("switches/prop_sync_on", "systems/prop_sync_toggle"),
  }),
  "controls/autofeather": onOff("Autofeather switch: on is armed", {
    simconnect: flipped("PANEL AUTO FEATHER SWITCH:1", "TOGGLE_AUTOFEATHER_ARM"),
    xPlane: dataref("switches/prop_feather_mode"),
  }),
  ...apu,
};
