// The demo flies itself, so the axes are only logged: --verbose shows them.
import { demo } from "cockpit/sims/demo";
import { bindAxes, panel } from "./panel.ts";

export default demo.bind(panel, (sim, devices) => {
  bindAxes(devices, {
    roll: [sim.control("controls/roll"), [-1, 1]],
    pitch: [sim.control("controls/pitch"), [-1, 1]],
    rudder: [sim.control("controls/rudder"), [-1, 1]],
    throttle: [sim.control("controls/throttle"), [0, 1]],
  });
  devices.gearLever.sends({ sets: sim.control("gear/handle") });
  const [flaps, handle] = [sim.control("flaps/handle"), sim.value("flaps/handle")];
  devices.flapsUp.sends({ press: () => flaps.set(handle.value - 0.5) });
  devices.flapsDown.sends({ press: () => flaps.set(handle.value + 0.5) });
});
