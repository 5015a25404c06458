import { expect, test } from "bun:test";
import { folderWith } from "../../support/cleanup.ts";
import { CockpitProcess, fly, rig } from "../../support/cockpit.ts";
import { LiveBoard } from "../../support/live_board.ts";
import { FLIGHT_TIME, packets, XPlaneServer } from "../../support/x_plane_server.ts";

const panel = (server, devices, port = "virtual") =>
  fly([], rig(`${server.table}boards.main.port = "${port}"\n[devices]\n${devices}`));
const hears = (cockpit, server, line) =>
  cockpit.until(() => server.heard.includes(line), { context: () => `${line}\n${server.heard}` });

test("numbers, elements, text and DATA rows arrive, a wrong name is reported, and all is cancelled on exit", async () => {
  const server = await new XPlaneServer({ "sim/baro": 29.92, "sim/array[2]": 118005 }).start();
  server.setText("sim/name", "Baron 58 é", 260);
  const names = ["sim/baro", "sim/array[2]", "sim/name, text 260", "data[17][1]", "sim/wrong"];
  const watch = new CockpitProcess(["watch", "--json", ...names], { cwd: folderWith(rig(server.table)) });
  await hears(watch, server, "DSEL 17");
  await watch.until(() => watch.stdout.includes("Baron"));
  server.send(packets.row(17, [1, -2.5, -999, 0, 0, 0, 0, 0]));
  await watch.until(() => watch.stdout.includes("-2.5"));
  server.setText("sim/name", "C172", 260);
  await watch.logs('X-Plane does not send "sim/wrong"');
  expect(await watch.stop()).toBe(0);
  expect(
    watch.stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).value),
  ).toEqual([29.92, 118005, "Baron 58 é", -2.5, "C172"]);
  await watch.until(() => server.subscriptions.size === 0);
  expect([server.heard, server.dropped, watch.count("warn")]).toEqual([["DSEL 17", "USEL 17"], 0, 1]);
});

test("the example devices of a rig with no profile work as written", async () => {
  const server = await new XPlaneServer({}, { fallback: 0 }).start();
  const cockpit = panel(
    server,
    `
    fuelPump = { kind = "toggle", board = "main", pin = 4, on = "sim/fuel/fuel_pump_1_on", off = "sim/fuel/fuel_pump_1_off", state = "sim/cockpit2/engine/actuators/fuel_pump_on[0]" }
    heading = { kind = "encoder", board = "main", pins = [2, 3], up = "sim/autopilot/heading_up", down = "sim/autopilot/heading_down" }
    lowVolts = { kind = "lamp", board = "main", pin = 13, shows = "sim/cockpit2/annunciators/low_voltage" }
    throttle = { kind = "pot", board = "main", pin = "A0", sets = "sim/cockpit2/engine/actuators/throttle_ratio[0]" }`,
  );
  await cockpit.connected();
  server.datarefs["sim/cockpit2/annunciators/low_voltage"] = 1;
  await cockpit.reaches(({ devices }) => devices.lowVolts.measured);
  await cockpit.post("fuelPump", true);
  await hears(cockpit, server, "CMND sim/fuel/fuel_pump_1_on");
  await cockpit.post("heading", 200);
  await cockpit.reaches(({ devices }) => devices.heading.value === 200);
  await cockpit.post("heading", -1);
  await hears(cockpit, server, "CMND sim/autopilot/heading_down");
  expect(server.heard).toEqual([
    "CMND sim/fuel/fuel_pump_1_on",
    ...new Array(200).fill("CMND sim/autopilot/heading_up"),
    "CMND sim/autopilot/heading_down",
  ]);
  await cockpit.post("throttle", 1);
  await hears(cockpit, server, "DREF sim/cockpit2/engine/actuators/throttle_ratio[0]=1");
});

test("sync sends the true position and the dimmer, and neither the button nor the switch that agrees: at start, for a new flight and after a restart", async () => {
  const fresh = { "sim/flaps": 0, "sim/dimmer": 0, "sim/agrees": 1 };
  const server = await new XPlaneServer(fresh).start();
  server.loading = true;
  const cockpit = panel(
    server,
    `
    flaps = { kind = "on-off-on", board = "main", pins = [2, 3], sets = "sim/flaps", values = [0, 0.5, 1] }
    dimmer = { kind = "pot", board = "main", pin = "A0", sets = "sim/dimmer", startsAt = 0.5, travel = [0, 1016] }
    mode = { kind = "button", board = "main", pin = 4, press = "sim/mode", latching = true }
    agrees = { kind = "toggle", board = "main", pin = 5, sets = "sim/agrees", startsOn = true }`,
  );
  await cockpit.reaches(({ sim, boards }) => boards.main.connected && sim.detail.includes("does not answer"));
  await cockpit.post("mode", true);
  await cockpit.reaches(({ devices }) => devices.mode.value);
  const synced = async () => {
    await cockpit.until(() => server.heard.length >= 2);
    await cockpit.reaches(({ devices }) => !devices.flaps.differs && !devices.dimmer.differs);
    expect(server.heard.splice(0).sort()).toEqual(["DREF sim/dimmer=0.5", "DREF sim/flaps=0.5"]);
  };
  server.loading = false;
  await synced();
  Object.assign(server.datarefs, fresh, { [FLIGHT_TIME]: 0 });
  await synced();
  await server.stop();
  await cockpit.reaches(({ sim }) => !sim.connected);
  Object.assign(server.datarefs, fresh);
  await server.start();
  await synced();
});

const STARTER =
  'starter = { kind = "button", board = "main", pin = 2, hold = "sim/starter" }\ntypo = { kind = "button", board = "main", pin = 3, press = "sim/typo" }';

test("a held command is held through the Web API, which also knows a wrong name", async () => {
  const server = await new XPlaneServer().start({ commands: ["sim/other", "sim/starter"] });
  const cockpit = panel(server, STARTER);
  await cockpit.logs('X-Plane has no command "sim/typo"');
  await cockpit.connected();
  for (const value of [true, false]) await cockpit.post("starter", value);
  await cockpit.until(() => server.heard.length >= 2);
  expect(server.heard).toEqual(["HOLD sim/starter", "FREE sim/starter"]);
});

test("without the Web API it is repeated, until the button is let go", async () => {
  const server = await new XPlaneServer().start();
  const cockpit = panel(server, STARTER);
  await cockpit.connected();
  await cockpit.post("starter", true);
  await cockpit.until(() => server.heard.length >= 5);
  await cockpit.post("starter", false);
  await cockpit.reaches(({ devices }) => !devices.starter.value);
  await cockpit.post("typo", true);
  await hears(cockpit, server, "CMND sim/typo");
  await cockpit.stop();
  expect([new Set(server.heard).size, server.heard.at(-1)]).toEqual([2, "CMND sim/typo"]);
});

test("overrides and DATA slots are handed back when their board is lost, and on exit", async () => {
  const OVERRIDE = "sim/operation/override/override_joystick_pitch";
  const server = await new XPlaneServer().start();
  const board = new LiveBoard("uno");
  Object.assign(board.chip.volts, [5, 5]);
  const cockpit = panel(
    server,
    `
    pitch = { kind = "pot", board = "main", pin = "A0", range = [-1, 1], sets = "sim/joystick/yoke_pitch_ratio" }
    lever = { kind = "pot", board = "main", pin = "A1", sets = "DATA[25][1]" }`,
    await board.listen(),
  );
  const taken = [
    `DREF ${OVERRIDE}=1`,
    "DREF sim/joystick/yoke_pitch_ratio=1",
    "DATA 25 -999,1,-999,-999,-999,-999,-999,-999",
  ];
  const handedBack = [`DREF ${OVERRIDE}=0`, `DATA 25 ${new Array(8).fill(-999)}`];
  const hearsJust = async (lines) => {
    await cockpit.until(() => lines.every((line) => server.heard.includes(line)));
    expect(new Set(server.heard.splice(0))).toEqual(new Set(lines));
  };
  await hearsJust(taken);
  board.cut = true;
  await hearsJust(handedBack);
  board.cut = false;
  await hearsJust(taken);
  await cockpit.stop();
  await hearsJust(handedBack);
});

test("an override is taken again in a new flight, and one that the rig sets is handed back on exit", async () => {
  const [ROLL, THROTTLES] = ["joystick_roll", "throttles"].map(
    (name) => `DREF sim/operation/override/override_${name}`,
  );
  const server = await new XPlaneServer().start();
  const cockpit = panel(
    server,
    `
    roll = { kind = "pot", board = "main", pin = "A0", range = [-1, 1], sets = "sim/joystick/yoke_roll_ratio" }
    take = { kind = "button", board = "main", pin = 2, press = "sim/operation/override/override_throttles=1" }`,
  );
  await cockpit.connected();
  await cockpit.post("roll", 1);
  await hears(cockpit, server, "DREF sim/joystick/yoke_roll_ratio=1");
  expect(server.heard.splice(0)).toContain(`${ROLL}=1`);
  server.datarefs[FLIGHT_TIME] = 0;
  await hears(cockpit, server, `${ROLL}=1`);
  await cockpit.post("take", true);
  await hears(cockpit, server, `${THROTTLES}=1`);
  await cockpit.stop();
  await hears(cockpit, server, `${THROTTLES}=0`);
});

test("a command that is held is let go when its board is lost", async () => {
  const server = await new XPlaneServer().start({ commands: ["sim/starter"] });
  const board = new LiveBoard("uno");
  const cockpit = panel(server, STARTER, await board.listen());
  await cockpit.logs('X-Plane has no command "sim/typo"');
  await cockpit.connected();
  await cockpit.reaches(({ devices }) => devices.starter.value === false);
  board.chip.ground(2, true);
  await hears(cockpit, server, "HOLD sim/starter");
  board.cut = true;
  await hears(cockpit, server, "FREE sim/starter");
});
