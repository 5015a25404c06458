// Runs this plugin on the demo aircraft and an emulated board: cockpit test plugins/NAME
import { test } from "bun:test";
import { startCockpit } from "cockpit/lib/test_kit";

const rig = `
sim.use = "demo"
boards.main = { kind = "uno", port = "virtual" }
devices.knob = { kind = "pot", board = "main", pin = "A0", sets = "lights/panel" }
devices.mine = { kind = "NAME", board = "main", pin = 13, limit = 0.5, shows = "lights/panel" }
`;

test("it lights above its limit", async () => {
  await using cockpit = await startCockpit({ rig, plugins: [import.meta.dir] });
  await cockpit.operate("knob", 0.8);
  await cockpit.shows("mine", true);
  await cockpit.operate("knob", 0.2);
  await cockpit.shows("mine", false);
});
