import { describe, expect, test } from "bun:test";
import { join } from "node:path";
import { folderWith } from "../support/cleanup.ts";
import { command, fly, rig } from "../support/cockpit.ts";
import { FlightGearServer } from "../support/flightgear_server.ts";
import { LiveBoard } from "../support/live_board.ts";
import { noPty, Pty } from "../support/pty.ts";

/** At the test server's 60 %. */
const HERTZ = 42;
const [LEVER, NOSE_GREEN] = [22, 30];
const GEAR_DOWN = "/controls/gear/gear-down";

/** The Hawk's main board, with its battery on and its gear lever down. */
function mainBoard(name = "main") {
  const board = new LiveBoard("mega", { name });
  for (const pin of [22, 24]) board.chip.ground(pin, true);
  return board;
}

function hawk(server, text) {
  return fly(["--profile", "hawk", "--sim", server.flag], rig(text));
}
const searching = (folder) => `[serial]\nsearch = ["${folder}/tty*"]\n`;

describe.skipIf(noPty)("boards on serial ports", () => {
  test("boards are found by name when they swap sockets, and when one is replaced", async () => {
    const usb = folderWith();
    const [first, second] = [join(usb, "tty0"), join(usb, "tty1")];
    const gauge = new LiveBoard("uno", { name: "rpm" }).plug(first);
    const main = mainBoard().plug(second);
    const cockpit = hawk(new FlightGearServer().start(), searching(usb));
    await Promise.all([gauge.turnsAt(HERTZ), main.drives(NOSE_GREEN, true)]);

    await Promise.all([gauge.pty.unplug(), main.pty.unplug()]);
    for (const board of [gauge, main]) board.chip.reset();
    await cockpit.reaches(({ boards }) => !boards.rpm.connected && !boards.main.connected);
    gauge.plug(second);
    main.plug(first);
    await Promise.all([gauge.turnsAt(HERTZ), main.drives(NOSE_GREEN, true)]);
    await cockpit.reaches(({ boards }) => boards.rpm.detail.includes("tty1") && boards.main.detail.includes("tty0"));

    await gauge.pty.unplug();
    const spare = new LiveBoard("nano").plug(second);
    await cockpit.logs(`has no name; if it is this one, run cockpit name ${second} rpm`);
    expect(await command(["name", second, "rpm"])).toMatchObject({ code: 0, stdout: "rpm\n" });
    await spare.pty.unplug();
    await spare.plug(second).turnsAt(HERTZ);
    expect(cockpit.count("board main: lost")).toBe(1);
  });

  test("a friend's profile finds our board under the name that the rig gives", async () => {
    const usb = folderWith();
    const gauge = new LiveBoard("uno", { name: "tacho" }).plug(join(usb, "tty0"));
    const cockpit = hawk(new FlightGearServer().start(), `${searching(usb)}[boards.rpm]\nname = "tacho"`);
    await gauge.turnsAt(HERTZ);
    // The board that is absent is waited for meanwhile.
    await cockpit.logs('board main: waiting: no board named "main" was found');
  });

  test("given ports that have swapped drive neither board", async () => {
    const usb = folderWith();
    const main = mainBoard().plug(join(usb, "tty0"));
    const cockpit = hawk(
      new FlightGearServer().start(),
      `boards.rpm.port = "${usb}/tty0"\nboards.main.port = "${usb}/tty1"`,
    );
    await cockpit.logs('is named "main", so it is left alone');
    expect(main.chip.drive(9)).toBeUndefined();
  });

  test.each(["given", "searched"])(
    "a %s port that another program holds is busy, and is taken once it is free",
    async (how) => {
      const usb = folderWith();
      const gauge = new LiveBoard("uno", { name: "rpm" }).plug(join(usb, "tty0"));
      gauge.pty.hold();
      const where = how === "given" ? `boards.rpm.port = "${usb}/tty0"` : searching(usb);
      const cockpit = hawk(new FlightGearServer().start(), `boards.main.enabled = false\n${where}`);
      await cockpit.logs("tty0 is busy");
      gauge.pty.release();
      await gauge.turnsAt(HERTZ);
      expect(cockpit.count("firmware")).toBe(0);
    },
  );

  test("a 3D printer is asked once and let go, and never touched if it is ruled out or is a board that is switched off", async () => {
    const usb = folderWith();
    const [asked, ...ruledOut] = ["ttyPrinter", "ttyLaser", "ttyOff"].map((name) => {
      const pty = Object.assign(new Pty(join(usb, name)), { heard: 0 });
      pty.onData = (bytes) => {
        pty.heard += bytes.length;
        pty.write(Buffer.from("echo:Unknown command\nok\n"));
      };
      return pty;
    });
    const cockpit = hawk(
      new FlightGearServer().start(),
      `${searching(usb)}ignore = ["${usb}/*Laser"]\n[boards.off]\nkind = "uno"\nenabled = false\nport = "${usb}/ttyOff"`,
    );
    await cockpit.logs(/ttyPrinter does not answer.*ignore/);
    const { heard } = asked;
    // Finding a board that comes later proves that the search has gone round again.
    await new LiveBoard("uno", { name: "rpm" }).plug(join(usb, "tty0")).turnsAt(HERTZ);
    expect([asked.heard, asked.hold()]).toEqual([heard, true]);
    for (const { heard, baud } of ruledOut) expect([heard, baud]).toEqual([0, 38400]);
  });

  test("a replug, a brown-out and a restart of the host each end with the outputs restored", async () => {
    const path = join(folderWith(), "tty");
    const server = new FlightGearServer().start();
    const board = mainBoard().plug(path);
    const start = () =>
      hawk(server, `boards.main.port = "${path}"\nboards.rpm.enabled = false\ndevices.rpm.board = "main"`);
    const restored = () => Promise.all([board.turnsAt(HERTZ), board.drives(NOSE_GREEN, true)]);
    const cockpit = start();
    await restored();

    await board.pty.unplug();
    board.chip.reset();
    await cockpit.logs("was unplugged");
    board.plug(path);
    await restored();
    await cockpit.connected();

    board.chip.reset();
    await cockpit.logs("the board restarted");
    await restored();
    await cockpit.connected();
    expect(cockpit.count("flightgear: connected")).toBe(1);
    expect(server.commands.filter(([, { property }]) => property.startsWith("/controls"))).toEqual([]);

    await cockpit.stop("SIGKILL");
    await Promise.all([board.turnsAt(0), board.drives(NOSE_GREEN, false)]);
    await start().connected();
    await restored();
    board.chip.ground(LEVER, false);
    await cockpit.until(() => server.get(GEAR_DOWN) === false);
  });
});

test("over TCP, a host that stalls finds the outputs safe and restores them, and a clean stop leaves them safe", async () => {
  const board = mainBoard();
  const cockpit = hawk(
    new FlightGearServer().start(),
    `boards.main.port = "${await board.listen()}"\ndevices.rpm.board = "main"`,
  );
  await board.turnsAt(HERTZ);
  cockpit.process.kill("SIGSTOP");
  await Promise.all([board.turnsAt(0), board.drives(NOSE_GREEN, false)]);
  cockpit.process.kill("SIGCONT");
  await Promise.all([board.turnsAt(HERTZ), board.drives(NOSE_GREEN, true)]);

  // With the board's clock held still, its watchdog cannot be what stops the gauge.
  const run = board.chip.run.bind(board.chip);
  board.chip.run = () => {};
  expect(await cockpit.stop()).toBe(0);
  run(16e6 / 10);
  expect([9, 10, 11, NOSE_GREEN].map((pin) => board.chip.drive(pin))).toEqual([false, false, false, false]);
  expect(board.rotor.hertz).toBe(0);
});

test("a board that goes silent is lost, and a lever moved meanwhile is not replayed", async () => {
  const server = new FlightGearServer().start();
  const board = mainBoard();
  const cockpit = hawk(server, `boards.main.port = "${await board.listen()}"\nboards.rpm.enabled = false`);
  await cockpit.connected();
  board.cut = true;
  board.chip.ground(LEVER, false);
  await cockpit.logs("stopped answering");
  board.cut = false;
  await cockpit.logs("gearLever: it is UP here, but DOWN in the simulator");
  expect(server.get(GEAR_DOWN)).toBe(true);
});

test("a board that lacks a device's pin says so, and drives the rest", async () => {
  const board = new LiveBoard("uno");
  const cockpit = hawk(
    new FlightGearServer().start(),
    `boards.main.port = "${await board.listen()}"\nboards.rpm.enabled = false\ndevices.noseGreen.pin = "a1"`,
  );
  await cockpit.logs('"gearLever" is on pin 22, which the board');
  await board.drives(15, true);
});

test("trim, direction and an active-low lamp reach the pins", async () => {
  const board = mainBoard();
  const cockpit = hawk(
    new FlightGearServer().start(),
    `
    boards.main.port = "${await board.listen()}"
    devices.rpm = { board = "main", trim = 2.5, direction = "Reverse", slew = 0, maxPercent = 50 }
    devices.noseGreen.activeLow = true
    devices.noseRed.activeLow = true`,
  );
  await Promise.all([board.turnsAt(-35 * 1.025), board.drives(NOSE_GREEN, false), board.drives(33, true)]);
  await cockpit.stop("SIGKILL");
  await board.drives(NOSE_GREEN, true);
});

test("a name that a board cannot store is refused before any port is opened", async () => {
  const { code, stderr } = await command(["name", "/nonexistent/tty", "my gauge"]);
  expect([code, stderr]).toEqual([2, expect.stringContaining("up to 24 letters")]);
});

test("two boards each have an MCP23017 at 0x20, with switches to ground", async () => {
  const board = (name, kind) => `
    boards.${name} = { kind = "${kind}", port = "virtual" }
    devices.${name}Chip = { kind = "mcp23017", board = "${name}", interrupt = 7 }
    devices.${name}Switch = { kind = "toggle", board = "${name}", pin = "${name}Chip.B0" }`;
  const cockpit = fly([], rig(`sim.use = "demo"${board("left", "uno")}${board("right", "pro-micro")}`));
  const reads = (left, right) =>
    cockpit.reaches(({ devices }) => devices.leftSwitch.value === left && devices.rightSwitch.value === right);
  await reads(false, false);
  await cockpit.post("leftSwitch", true);
  await reads(true, false);
  await cockpit.post("rightSwitch", true);
  await cockpit.post("leftSwitch", false);
  await reads(false, true);
  expect(cockpit.count(/warn|error/)).toBe(0);
});
