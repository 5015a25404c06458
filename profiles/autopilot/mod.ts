import { defineProfile } from "cockpit";
import { standard } from "cockpit/names";
import { panel } from "./panel.ts";

const DIALS = [
  ["course", "radios/nav1/course"],
  ["speed", "autopilot/knots"],
  ["altitude", "autopilot/altitude"],
  ["climb", "autopilot/climb"],
] as const;

const bindings = standard.bind(panel, (sim, devices) => {
  const power = sim.value("electrical/powered");

  devices.heading.shows(sim.value("autopilot/heading"), { power });
  devices.headingKnob.sends({ sets: sim.control("autopilot/heading") }, { press: sim.press("autopilot/heading-sync") });
  for (const [id, name] of DIALS) {
    devices[id].shows(sim.value(name), { power });
    devices[`${id}Knob`].sends({ sets: sim.control(name) });
  }

  for (const id of ["master", "heading", "nav", "approach", "altitude", "climb", "speed"] as const) {
    const name = id === "master" ? "autopilot/master" : (`autopilot/${id}-mode` as const);
    devices[`${id}Button`].sends({ press: sim.press(name) });
    devices[`${id}Lamp`].shows(sim.value(name), { power });
  }

  for (const id of ["com1", "nav1"] as const) {
    devices[`${id}Active`].shows(sim.value(`radios/${id}/active`), { power });
    devices[`${id}Standby`].shows(sim.value(`radios/${id}/standby`), { power });
    devices[`${id}Swap`].sends({ press: sim.press(`radios/${id}/swap`) });
    devices[`${id}Knob`].sends(
      (["whole", "fraction"] as const).map((part) => ({
        up: sim.press(`radios/${id}/${part}-up`),
        down: sim.press(`radios/${id}/${part}-down`),
      })),
    );
  }
});

export default defineProfile({
  description: "An autopilot and radio panel for any aircraft, on one Mega",
  panel,
  bindings: [bindings],
});
