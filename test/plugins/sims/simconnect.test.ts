import { expect, test } from "bun:test";
import { CockpitProcess, fly, rig } from "../../support/cockpit.ts";
import { HAWK, reply, SimConnectServer } from "../../support/simconnect_server.ts";

const BATTERY = "ELECTRICAL MASTER BATTERY, bool";
const hawk = (server) => fly(["--profile", "hawk", "--sim", server.flag]);
const needleAt = (percent) => (state) => Math.abs(state.devices.rpm.measured - percent) < 0.05;

test("an unknown name is reported by name, once, and shifts no other value", async () => {
  const server = await new SimConnectServer({ "A, feet": 1, "B, bool": 1, TITLE: "Hawk T1 é", "L:Fan": 2.5 }).start();
  const names = ["A, feet", "NO SUCH, knots", "B, bool", "TITLE, string", "L:Fan"];
  const watch = new CockpitProcess(["watch", "--sim", server.flag, "--json", ...names]);
  await watch.until(() => watch.stdout.includes("L:Fan"));
  // Neither a packet that we do not use nor one that nobody knows may reach standard output.
  server.broadcast(() => Buffer.concat([reply.frame(9, 60, 1), Buffer.from("0c00000004000000ff000000", "hex")]));
  server.set("A, feet", 7);
  await watch.until(() => watch.stdout.includes("7"));
  expect(await watch.stop()).toBe(0);
  expect(
    watch.stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toEqual([
    { name: "A, feet", value: 1 },
    { name: "B, bool", value: true },
    { name: "TITLE, string", value: "Hawk T1 é" },
    { name: "L:Fan", value: 2.5 },
    { name: "A, feet", value: 7 },
  ]);
  expect(watch.count('does not know "NO SUCH, knots"')).toBe(1);
  expect(watch.count("warn")).toBe(1);
});

test("events carry their data, L:vars are written, and an unknown event is named before it is needed", async () => {
  const server = await new SimConnectServer({ "L:Fan": 0 }).start();
  const cockpit = fly(
    ["--sim", server.flag],
    rig(`
    boards.main = { port = "virtual", kind = "uno" }
    devices.kick = { kind = "button", board = "main", pin = 2, press = "AXIS_RUDDER_SET=-16383", release = "L:Fan=0.5" }
    devices.typo = { kind = "button", board = "main", pin = 3, press = "GEAR_DWON" }`),
  );
  await cockpit.logs('does not know "GEAR_DWON"');
  await cockpit.connected();
  await cockpit.post("kick", true);
  await cockpit.post("kick", false);
  await cockpit.until(() => server.variables["L:Fan"] === 0.5);
  expect(server.events).toEqual([["AXIS_RUDDER_SET", -16383]]);
});

test("started before the flight: nothing is shown or sent until it has loaded, and then all is", async () => {
  const server = new SimConnectServer({ ...HAWK, [BATTERY]: 0 });
  server.running = false;
  await (await server.start()).stop();
  const cockpit = hawk(server);
  await cockpit.logs(/nothing is listening.*SimConnect\.xml/);
  await server.start();
  await cockpit.reaches(({ sim, boards }) => sim.detail.includes("loading a flight") && boards.main.connected);
  await cockpit.post("gearLever", false);
  await cockpit.reaches(({ devices }) => devices.gearLever.value === false);
  expect((await cockpit.state()).devices.rpm.value).toBeNull();

  server.setRunning(true);
  await cockpit.reaches(needleAt(60));
  await cockpit.reaches(({ devices }) => devices.noseGreen.measured);
  // The battery is synced. The lever was moved too early to be sent, and only reports.
  expect(server.events).toEqual([["TOGGLE_MASTER_BATTERY", 0]]);
  expect(cockpit.count("gearLever: it is UP here, but DOWN in the simulator")).toBe(1);
});

test("started after the flight, then a new aircraft, then a restart: right and synced each time", async () => {
  const server = await new SimConnectServer().start();
  const cockpit = hawk(server);
  await cockpit.connected();
  await cockpit.reaches(needleAt(60));
  expect(server.events).toEqual([]);

  server.set(BATTERY, 0);
  await cockpit.reaches(({ devices }) => !devices.noseGreen.measured);
  expect(server.events).toEqual([]);
  server.broadcast((system) => reply.file(system.get("aircraftloaded"), "Hawk.air"));
  await cockpit.until(() => server.variables[BATTERY] === 1);

  await server.stop();
  await cockpit.reaches(
    ({ sim, devices }) => !sim.connected && devices.rpm.measured === 0 && !devices.noseGreen.measured,
  );
  server.variables = { ...HAWK, [BATTERY]: 0, "TURB ENG N2:1, percent": 30 };
  await server.start();
  await cockpit.reaches(needleAt(30));
  await cockpit.reaches(({ devices }) => devices.noseGreen.measured);
  expect(server.events).toEqual([
    ["TOGGLE_MASTER_BATTERY", 0],
    ["TOGGLE_MASTER_BATTERY", 0],
  ]);
});

test("a simulator that goes silent with its socket open is noticed", async () => {
  const server = await new SimConnectServer().start();
  const watch = new CockpitProcess(["watch", "--sim", server.flag, "TURB ENG N2:1, percent"]);
  await watch.until(() => watch.stdout.includes("= 60"));
  server.silent = true;
  await watch.until(() => watch.stdout.includes("= unknown"));
  await watch.logs("has stopped answering");
});

test("MSFS's main menu is no flight, although the simulation runs", async () => {
  const server = await new SimConnectServer().start();
  const cockpit = fly(["--sim", server.flag], rig(`devices.on = { kind = "callback", shows = "${BATTERY}" }`));
  const loads = (file) => server.broadcast((system) => reply.file(system.get("flightloaded"), file));
  await cockpit.reaches(({ devices }) => devices.on.value);
  loads("flights\\other\\MainMenu.FLT");
  await cockpit.reaches(({ sim, devices }) => /in a menu/.test(sim.detail) && devices.on.value === null);
  loads("missions\\Custom\\CustomFlight.FLT");
  await cockpit.reaches(({ devices }) => devices.on.value);
});

test("MSFS's UTF-8 is read as such", async () => {
  const server = await new SimConnectServer({ TITLE: Buffer.from("Zlín Savage").toString("latin1") }).start();
  const watch = new CockpitProcess(["watch", "--sim", server.flag, "TITLE, string"]);
  await watch.until(() => watch.stdout.includes("Savage"));
  expect(watch.stdout).toContain("Zlín Savage");
});

test("a pot with no range on an event is told to get one, and a pot with a range is not", async () => {
  const server = await new SimConnectServer().start();
  server.handlers.THROTTLE_SET = () => {};
  const cockpit = fly(
    ["--sim", server.flag],
    rig(`
    boards.main = { port = "virtual", kind = "uno" }
    devices.rudder = { kind = "pot", board = "main", pin = "A0", sets = "AXIS_RUDDER_SET", range = [-16383, 16383] }
    devices.throttle = { kind = "pot", board = "main", pin = "A1", sets = "THROTTLE_SET" }`),
  );
  await cockpit.connected();
  let turn = 0;
  await cockpit.until(async () => {
    const at = 0.2 + (turn++ % 7) / 10;
    await Promise.all([cockpit.post("rudder", at), cockpit.post("throttle", at)]);
    return cockpit.count('"THROTTLE_SET" takes whole numbers') > 0;
  });
  expect(cockpit.count("AXIS_RUDDER_SET")).toBe(0);
});
