import { expect, test } from "bun:test";
import { join } from "node:path";
import { PulseMeter } from "../../plugins/ports/emulator/models/pulses.ts";
import { folderWith } from "../support/cleanup.ts";
import { command, fly, rig } from "../support/cockpit.ts";
import { standardFirmata } from "../support/download.ts";
import { FlightGearServer } from "../support/flightgear_server.ts";
import { LiveBoard } from "../support/live_board.ts";

test("a button, a lamp, a pot, a servo and a dimmer work through real StandardFirmata, at its own baud, and a gauge says what it needs", async () => {
  const hex = await standardFirmata();
  const path = join(folderWith(), "tty");
  const board = new LiveBoard("uno", { hex }).plug(path);
  const server = new FlightGearServer().start();
  server.put("/lamp", true);
  // The button, its neighbour and the lamp share a port, so each write to the lamp carries the pull-ups too.
  const cockpit = fly(
    ["--sim", server.flag],
    rig(`
    boards.main = { kind = "uno", port = "${path}" }
    [devices]
    horn = { kind = "button", board = "main", pin = 2, press = "press", release = "release" }
    other = { kind = "button", board = "main", pin = 3 }
    lamp = { kind = "lamp", board = "main", pin = 4, shows = "/lamp" }
    lever = { kind = "pot", board = "main", pin = "A0", sets = "/lever" }
    arm = { kind = "servo", board = "main", pin = 8, shows = "/lever" }
    glow = { kind = "dimmer", board = "main", pin = 6, shows = "/lever" }
    rpm = { kind = "stepper", board = "main", pins = [9, 10, 11, 12], shows = "/engines/engine/n2" }`),
  );
  const clicks = () => server.commands.map(([name]) => name).filter((name) => name !== "property-assign");
  await cockpit.logs(`"rpm" needs Cockpit's own firmware, and ${path} has StandardFirmata 2.4`);
  await board.drives(4, true);
  await cockpit.connected();
  expect(Math.round(board.pty.baud)).toBe(57600);

  board.chip.ground(2, true);
  await cockpit.until(() => clicks().length === 1);
  board.chip.ground(3, true);
  server.put("/lamp", false);
  await board.drives(4, false);
  await cockpit.reaches(({ devices }) => devices.other.value);
  board.chip.ground(2, false);
  await cockpit.until(() => clicks().length === 2);
  expect(clicks()).toEqual(["press", "release"]);

  const [arm, glow] = [8, 6].map((pin) => new PulseMeter(board.chip, pin));
  board.chip.volts[0] = 2.5;
  await cockpit.until(() => Math.abs(arm.microseconds - 1472) < 10 && Math.abs(glow.duty - 0.5) < 0.02);

  server.put("/lamp", true);
  await board.drives(4, true);
  board.chip.reset();
  await board.drives(4, true);
  await cockpit.connected();
  expect(await cockpit.stop()).toBe(0);
  await board.drives(4, false);
  expect(clicks()).toEqual(["press", "release"]);
  expect((await command(["name", path, "main"])).stderr).toContain("StandardFirmata 2.4, which cannot store a name");
});
