import { expect, test } from "bun:test";
import { command, fly, rig } from "../../support/cockpit.ts";
import { openLive } from "../../support/dashboard.ts";
import { FlightGearServer, HAWK } from "../../support/flightgear_server.ts";
import { XPlaneServer } from "../../support/x_plane_server.ts";

const BOARDS = 'boards.main.port = "virtual"\nboards.rpm.port = "virtual"\nboards.display.enabled = false\n';
const ICAO = "sim/aircraft/view/acf_ICAO";

test("it follows the aircraft from profile to profile and from simulator to simulator, and sends nothing to the wrong one", async () => {
  const flightgear = new FlightGearServer({ ...HAWK, "/sim/aircraft": "ufo" }).start();
  const xPlane = await new XPlaneServer({}, { fallback: 0 }).start();
  xPlane.loading = true;
  const auto = `[auto]\nprofiles = ["baron58", "hawk", "spitfire"]\nsims = ["${flightgear.flag}", "x-plane"]
    baron58.aircraft = "BE58"\nhawk.aircraft = "*hawk*"\nspitfire.aircraft = "spit*"\nhawk.devices.battery.label = "MINE"`;
  const cockpit = fly(
    ["--verbose"],
    rig(`profile = "auto"\n${xPlane.table}${BOARDS}devices.gearLever.label = "ALL"\n${auto}`),
  );
  await cockpit.logs('no profile is for "ufo"');
  expect((await cockpit.state()).devices).toEqual({});

  flightgear.put("/sim/aircraft", "bae-hawk");
  const flies = (name, sim) =>
    cockpit.reaches((state) => state.profile === name && state.sim.name === sim && state.sim.connected);
  await flies("hawk", "flightgear");
  await cockpit.reaches(
    ({ devices }) => devices.rpm.measured > 5 && devices.battery.label === "MINE" && devices.gearLever.label === "ALL",
  );
  const live = await openLive(cockpit);
  live.send("calibrate", { id: "rpm" });
  await live.step("driven at");
  await live.answer(99);
  live.send("save");
  await cockpit.logs("reloaded");
  expect(Bun.TOML.parse(cockpit.read("cockpit.toml")).auto.hawk.devices.rpm).toEqual({ trim: 1.01 });
  await flies("hawk", "flightgear");

  const sent = cockpit.count("flightgear: sent");
  flightgear.put("/sim/aircraft", "c172p");
  await cockpit.logs('no profile is for "c172p"');
  await cockpit.post("gearLever", false);
  await cockpit.logs("dropped");
  expect(cockpit.count("flightgear: sent")).toBe(sent);
  flightgear.put("/sim/aircraft", "spitfireIIa");
  await flies("spitfire", "flightgear");

  flightgear.stop();
  xPlane.setText(ICAO, "BE58");
  xPlane.loading = false;
  await flies("baron58", "x-plane");
  expect([cockpit.count("error"), await cockpit.stop()]).toEqual([0, 0]);
});

test("check goes through every profile on every simulator that it binds, and --profile picks one", async () => {
  const files = rig(
    `profile = "auto"\n${BOARDS}[auto]\nprofiles = ["hawk", "baron58"]\nsims = ["flightgear", "x-plane"]`,
  );
  const summaries = async (...args) => (await command(["check", ...args], files)).stdout.match(/(?<=OK: )[^,]*/g);
  expect(await summaries()).toEqual([
    "hawk on flightgear",
    "hawk on x-plane",
    "baron58 on flightgear",
    "baron58 on x-plane",
  ]);
  expect(await summaries("--profile", "baron58")).toEqual(["baron58 on flightgear"]);
});

test.each([
  ["", "add [auto]"],
  ['[auto]\nprofiles = ["hwak"]\nsims = ["demo"]', 'Did you mean "hawk"?'],
  ['[auto]\nprofiles = ["hawk"]', "names no simulator"],
  ['[auto]\nprofiles = ["a10c"]\nsims = ["flightgear"]', "no binding for flightgear"],
  ['devices.gearLevr.pin = 4\n[auto]\nprofiles = ["hawk"]\nsims = ["demo"]', 'Did you mean "gearLever"?'],
  [
    '[auto]\nprofiles = ["hawk", "spitfire"]\nsims = ["demo"]\nspitfire.devices.guard.pin = 99',
    "cockpit.toml:5: auto.spitfire.devices.guard.pin",
  ],
])("auto with %j is refused", async (text, reason) => {
  expect(await command(["check"], rig(`profile = "auto"\n${text}`))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(reason),
  });
});
