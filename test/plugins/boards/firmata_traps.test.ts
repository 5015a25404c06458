import { expect, test } from "bun:test";
import { releasedImage } from "../../support/chip.ts";
import { command, fly, rig } from "../../support/cockpit.ts";
import { FlightGearServer } from "../../support/flightgear_server.ts";
import { LiveBoard } from "../../support/live_board.ts";

const check = (kind, device) =>
  command(["check"], rig(`boards.main = { kind = "${kind}" }\ndevices.it = { board = "main", ${device} }`));

test.each([
  'kind = "button", pin = 13, press = "gear/handle=1"',
  'kind = "encoder", pins = [12, 13], sets = "autopilot/heading"',
  'kind = "stepper", pins = [4, 5, 6, 7], sensor = 13, shows = "flight/feet"',
  'kind = "mcp23017", interrupt = 13',
])("check warns that a Nano's LED holds pin 13 low, for %s; an Uno's does not", async (device) => {
  const printed = async (kind) => Object.values(await check(kind, device)).join();
  expect(await printed("nano")).toContain("the LED of a Nano holds pin 13 low");
  expect(await printed("uno")).not.toContain("LED");
});

test("a gauge's enable pin may not be the one that the bootloader blinks", async () => {
  const { stderr } = await check("uno", 'kind = "tachometer", enable = 13, shows = "engine/n2"');
  expect(stderr).toMatch(/devices\.it\.enable: the bootloader blinks pin 13/);
});

test("a board with the released firmware works, and is told once that an update would help", async () => {
  const board = new LiveBoard("uno", { hex: releasedImage(), name: "main" });
  const server = new FlightGearServer().start();
  server.put("/n2", 50);
  const cockpit = fly(
    ["--sim", server.flag],
    rig(`
    boards.main = { kind = "uno", port = "${await board.listen()}" }
    [devices]
    horn = { kind = "button", board = "main", pin = 2, debounce = 6, press = "press" }
    knob = { kind = "encoder", board = "main", pins = [3, 4], debounce = 1.5, sets = "/n2" }
    rpm = { kind = "tachometer", board = "main", slew = 0, shows = "/n2" }`),
  );
  await board.turnsAt(35);
  await cockpit.connected();
  board.chip.ground(2, true);
  await cockpit.until(() => server.commands.some(([name]) => name === "press"));
  board.cut = true;
  await cockpit.logs("stopped answering");
  board.cut = false;
  await cockpit.connected();
  await board.turnsAt(35);
  const told = (cockpit.stdout + cockpit.stderr).split("\n").filter((line) => /1\.1, which works|no room/.test(line));
  expect(told).toEqual([expect.stringMatching(/To update it: cockpit flash tcp:\S+ main$/)]);
}, 30_000);

test("a board with older firmware is told to reflash for a matrix and a TM1637, and drives the rest", async () => {
  const board = new LiveBoard("uno", { hex: releasedImage(), name: "main" });
  const cockpit = fly(
    ["--sim", "demo"],
    rig(`
    boards.main = { kind = "uno", port = "${await board.listen()}" }
    [devices]
    keys = { kind = "matrix", board = "main", rows = [2, 3], columns = [4, 5] }
    clock = { kind = "tm1637", board = "main", clock = 6, data = 7 }
    leds = { kind = "max7219", board = "main", data = 8, clock = 9, load = 10, dims = "lights/panel" }
    led = { kind = "lamp", board = "main", pin = "leds.0A", shows = "lights/beacon" }`),
  );
  for (const name of ["keys", "clock"]) await cockpit.logs(`"${name}" needs newer firmware than CockpitPanel 1.1`);
  await cockpit.logs("it cannot drive 2 of its devices");
}, 30_000);
