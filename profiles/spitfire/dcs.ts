// The Mk IX has an electric starter and one fuel cock, so the cartridge and the second cock do nothing.
import { dcs } from "cockpit/sims/dcs_bios";
import { panel } from "./panel.ts";

const FULL_TRAVEL = 65535;

export default dcs.bind(
  panel,
  (sim, devices) => {
    devices.leftMagneto.sends({ sets: sim.control("MAGNETO0") });
    devices.rightMagneto.sends({ sets: sim.control("MAGNETO1") });
    devices.gearLever.sends({ sets: sim.control("UC") });
    devices.flaps.sends({ sets: sim.control("FLAPS") });
    devices.canopy.sends({ sets: sim.control("HATCH") });
    devices.upperCock.sends({ sets: sim.control("FUEL_COCK") });
    devices.primer.sends({ sets: sim.control("PRIMER_PULL") });

    // It starts with the booster coil's button held too, and each is under a cover.
    const buttons = ["STARTER", "BOOSTER"];
    const together = (ids: readonly string[], position: number): (() => void) => {
      const commands = ids.map((id) => sim.command(id, position));
      return () => {
        for (const command of commands) command();
      };
    };
    devices.starter.sends({
      press: together([...buttons.map((id) => `${id}_COVER`), ...buttons], 1),
      release: together(buttons, 0),
    });

    devices.gearDown.shows(sim.value("GEAR_DOWN"));
    devices.gearUp.shows(sim.value("GEAR_UP"));
    const [rpm, boost] = [sim.value("TACHOMETERGAUGE"), sim.value("BOOSTGAUGE")];
    devices.rpm.shows(() => (5000 * rpm.value) / FULL_TRAVEL);
    // DCS's needle runs from -7 to 24 pounds a square inch.
    devices.boost.shows(() => -7 + (31 * boost.value) / FULL_TRAVEL);
  },
  { aircraft: ["SpitfireLFMkIX", "SpitfireLFMkIXCW"] },
);
