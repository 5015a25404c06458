import { tuning } from "cockpit/devices/screen";
import { standard } from "cockpit/names";
import { panel } from "./panel.ts";
import { bindScreen } from "./screen.ts";

export default standard.bind(panel, (sim, devices) => {
  bindScreen(sim, devices, (id) => {
    const [band, name] = [id === "nav1" ? "nav" : "com", `radios/${id}/standby`] as const;
    const narrow = band === "com" ? devices.narrow.on : undefined;
    return { narrow, tune: tuning({ band, narrow, standby: sim.value(name), set: sim.control(name).set }) };
  });

  for (const id of ["caution", "warning"] as const) {
    devices[`${id}Lamp`].shows(sim.value(`alerts/${id}`));
    devices[`${id}Button`].sends({ press: sim.press(`alerts/${id}-reset`) });
  }

  devices.gearLever.sends({ sets: sim.control("gear/handle") });
  for (const name of ["nose", "left", "right"] as const) {
    const leg = sim.value(`gear/${name}`);
    devices[`${name}Green`].shows(() => leg.value > 0.99, { power: sim.value("electrical/battery") });
  }
});
