import { expect, test } from "bun:test";
import { fly, rig } from "../../support/cockpit.ts";
import { FlightGearServer, HAWK } from "../../support/flightgear_server.ts";

test("a held property is set once, while a held command is repeated", async () => {
  const server = new FlightGearServer({ ...HAWK, "/key": 0, "/horn": 0 }).start();
  const cockpit = fly(
    ["--sim", server.flag],
    rig(`boards.main = { kind = "uno", port = "virtual" }
      devices.key = { kind = "selector", board = "main", pins = [2, 3], held = [1], sets = "/key" }
      devices.horn = { kind = "button", board = "main", pin = 4, hold = "/horn=1" }
      devices.trim = { kind = "button", board = "main", pin = 5, hold = "nasal: controls.elevatorTrim(1)" }`),
  );
  await cockpit.connected();
  await cockpit.reaches(({ devices }) => devices.key.value === 0 && devices.trim.value === false);
  await Promise.all([cockpit.post("key", 1), cockpit.post("horn", true)]);
  await cockpit.until(() => server.get("/key") === 1 && server.get("/horn") === 1);
  for (const path of ["/key", "/horn"]) server.put(path, 7);
  await cockpit.post("trim", true);
  await cockpit.until(() => server.commands.filter(([name]) => name === "nasal").length >= 5);
  expect([server.get("/key"), server.get("/horn")]).toEqual([7, 7]);
}, 20_000);
