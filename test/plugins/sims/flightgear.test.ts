import { expect, test } from "bun:test";
import { decodeNotice } from "../../../plugins/sims/flightgear/codec.ts";
import { CockpitProcess, fly, rig } from "../../support/cockpit.ts";
import { FlightGearServer, HAWK } from "../../support/flightgear_server.ts";

const BATTERY = "/controls/electric/battery-switch";

test("one-off changes arrive, untyped nodes are coerced, and a missing property is named", async () => {
  const server = new FlightGearServer().start();
  server.put("/untyped", "118.250", "unspecified");
  const watch = new CockpitProcess([
    "watch",
    "--sim",
    server.flag,
    "/no/such",
    "engines/engine[0]/n2",
    "/untyped",
    "/untyped, text",
  ]);
  await watch.until(() => watch.stdout.includes("text"));
  server.put("/engines/engine/n2", 75.5);
  await watch.until(() => watch.stdout.includes("75.5"));
  expect(watch.stdout).toBe(
    "engines/engine[0]/n2 = 60\n/untyped = 118.25\n/untyped, text = 118.250\nengines/engine[0]/n2 = 75.5\n",
  );
  await watch.logs("/no/such has no value in this aircraft");
});

test("switches are synced once the aircraft is there, and again after a restart", async () => {
  const server = new FlightGearServer({ ...HAWK, [BATTERY]: false, "/sim/sceneryloaded": false }).start();
  const cockpit = fly(["--profile", "hawk", "--sim", server.flag]);
  await cockpit.reaches(({ sim, boards }) => sim.detail.includes("loading the flight") && boards.main.connected);
  expect([server.get(BATTERY), (await cockpit.state()).devices.rpm.value]).toEqual([false, null]);
  server.put("/sim/sceneryloaded", true);
  await cockpit.reaches(({ devices }) => devices.rpm.value === 60 && devices.noseGreen.measured);

  server.stop();
  await cockpit.logs("Start FlightGear with --httpd=");
  await cockpit.reaches(({ devices }) => devices.rpm.measured === 0 && !devices.noseGreen.measured);
  server.put(BATTERY, false);
  server.start();
  await cockpit.reaches(({ devices }) => devices.rpm.value === 60 && devices.noseGreen.measured);
  server.put("/engines/engine/n2", 90);
  await cockpit.reaches(({ devices }) => devices.rpm.value === 90);
});

test("clicks that pile up within one frame are all seen by the aircraft, on a property that did not exist", async () => {
  const server = new FlightGearServer().start();
  const cockpit = fly(
    ["--sim", server.flag, "--verbose"],
    rig(`
    boards.main = { port = "virtual", kind = "uno" }
    devices.horn = { kind = "button", board = "main", pin = 2, press = "/new/horn=1", release = "/new/horn=0" }`),
  );
  await cockpit.connected();
  const seen = [];
  server.onFrame = () => server.get("/new/horn") !== seen.at(-1) && seen.push(server.get("/new/horn"));
  server.paused = true;
  for (const value of [true, false, true, false]) await cockpit.post("horn", value);
  await cockpit.until(() => cockpit.count("sent /new/horn") === 4);
  server.paused = false;
  await cockpit.until(() => seen.length === 4);
  expect(seen).toEqual(["1", "0", "1", "0"]);
});

test("clicks that still wait when FlightGear begins to load are dropped", async () => {
  const server = new FlightGearServer().start();
  const cockpit = fly(
    ["--sim", server.flag, "--verbose"],
    rig(`
    boards.main = { port = "virtual", kind = "uno" }
    devices.horn = { kind = "button", board = "main", pin = 2, press = "/horn=1", release = "/horn=0" }
    devices.last = { kind = "button", board = "main", pin = 3, press = "pause" }`),
  );
  await cockpit.connected();
  server.paused = true;
  for (let click = 0; click < 20; click++) await cockpit.post("horn", click % 2 === 0);
  await cockpit.until(() => cockpit.count("sent /horn") === 20);
  server.put("/sim/sceneryloaded", false);
  server.paused = false;
  await cockpit.reaches(({ sim }) => !sim.connected);
  server.put("/sim/sceneryloaded", true);
  await cockpit.connected();
  await cockpit.post("last", true);
  await cockpit.until(() => server.commands.some(([name]) => name === "pause"));
  // The second leaves on the answer to the first, which comes just ahead of the news of the loading.
  expect(server.commands.filter(([, { property }]) => property === "/horn").length).toBeLessThanOrEqual(2);
});

test('a battery switch that a script has stored as the string "0" is off', async () => {
  const server = new FlightGearServer({ ...HAWK, [BATTERY]: "0" }).start();
  const cockpit = fly(["--profile", "hawk", "--sim", server.flag]);
  await cockpit.until(() => server.get(BATTERY) === "1");
});

test("a property that has become inf or nan is unknown, and a text with those words in it is not", () => {
  const read = (value) => decodeNotice(`{"path":"/a","type":"double","value":${value}}`);
  expect(["inf", "-nan"].map(read)).toMatchObject([
    { path: "/a", value: undefined },
    { path: "/a", value: undefined },
  ]);
  expect(read(JSON.stringify('"value":inf')).text).toBe('"value":inf');
});
