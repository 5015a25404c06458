import { standard } from "cockpit/names";
import { bindAxes, panel } from "./panel.ts";

export default standard.bind(panel, (sim, devices) => {
  bindAxes(devices, {
    roll: [sim.control("controls/roll"), [-1, 1]],
    pitch: [sim.control("controls/pitch"), [-1, 1]],
    rudder: [sim.control("controls/rudder"), [-1, 1]],
    throttle: [sim.control("controls/throttle"), [0, 1]],
  });
  devices.gearLever.sends({ sets: sim.control("gear/handle") });
  devices.flapsUp.sends({ press: sim.press("flaps/up") });
  devices.flapsDown.sends({ press: sim.press("flaps/down") });
  devices.pause.sends({ press: sim.press("time/pause") });
  devices.leftBrake.sends({ sets: sim.control("brakes/left") });
  devices.rightBrake.sends({ sets: sim.control("brakes/right") });
});
