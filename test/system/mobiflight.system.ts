// Finding MobiFlight boards on serial ports, beside boards with our own firmware, and what faults do to them.
import { describe, expect, test } from "bun:test";
import { join } from "node:path";
import { folderWith } from "../support/cleanup.ts";
import { CockpitProcess, command, fly, rig } from "../support/cockpit.ts";
import { LiveBoard } from "../support/live_board.ts";
import { MobiFlightBoard } from "../support/mobiflight.ts";
import { noPty } from "../support/pty.ts";

const CONFIG = "1.2.Push:1.3.Switch:3.13.Lamp:4.5.6.7.15.1.Radio:";

function plugged(usb, boards) {
  return boards.map((identity, at) => {
    const board = new MobiFlightBoard(CONFIG, identity);
    board.plug(join(usb, `tty${at}`));
    return board;
  });
}

/** Each board has a lamp that is always lit. */
function rigFor(usb, boards) {
  const tables = Object.entries(boards).map(
    ([name, options]) =>
      `boards.${name} = { ${options} }\ndevices.${name}Lamp = { kind = "lamp", board = "${name}", pin = ${options.includes("uno") ? 13 : '"Lamp"'}, shows = "{gear/nose} >= 0" }`,
  );
  return `sim.use = "demo"\nserial.search = ["${usb}/tty*"]\n${tables.join("\n")}\n`;
}
const mobiflight = (name, serial) => `kind = "mobiflight", name = "${name}"${serial ? `, serial = "${serial}"` : ""}`;
const isLit = (board) => board.device("Lamp").value === 255;

describe.skipIf(noPty)("MobiFlight boards on serial ports", () => {
  test("each is found by its serial, or else by its name, beside a board with our firmware", async () => {
    const usb = folderWith();
    const boards = plugged(usb, [
      { name: "Mega", serial: "SN-2" },
      { name: "Mega", serial: "SN-1" },
      { name: "Radio", serial: "SN-3" },
      { name: "Stranger", serial: "SN-4" },
    ]);
    const uno = new LiveBoard("uno", { name: "ours" }).plug(join(usb, "tty9"));
    const wanted = {
      a: mobiflight("Mega", "SN-1"),
      b: mobiflight("Mega", "SN-0"),
      c: mobiflight("Renamed", "SN-3"),
      ours: 'kind = "uno"',
    };
    const cockpit = fly([], rig(rigFor(usb, wanted)));
    await cockpit.connected();
    await uno.drives(13, true);
    await cockpit.until(() => boards.slice(0, 3).every(isLit));
    const { boards: links } = await cockpit.state();
    expect(Object.values(links).map(({ detail }) => /tty\d/.exec(detail)[0])).toEqual(["tty1", "tty0", "tty2", "tty9"]);
    expect(cockpit.count('no board has the serial SN-0, so the one named "Mega" is taken')).toBe(1);
    expect([boards[3].messages, boards.flatMap(({ mistakes }) => mistakes)]).toEqual([[], []]);
  }, 60_000);

  test("where there is a doubt, none is taken", async () => {
    const usb = folderWith();
    const boards = plugged(usb, [
      { name: "Mega", serial: "SN-1" },
      { name: "Mega", serial: "SN-2" },
      { name: "Uno", serial: "SN-3" },
    ]);
    const cockpit = fly(
      [],
      rig(rigFor(usb, { a: mobiflight("Mega"), b: mobiflight("Uno", "SN-8"), c: mobiflight("Uno", "SN-9") })),
    );
    await cockpit.logs(/board a: waiting: 2 boards could be "Mega", so none is taken: SN-1 on .*SN-2 on/);
    await cockpit.logs(/board b: waiting: SN-3 on .* could be this board or "c"/);
    await cockpit.logs(/board c: waiting: SN-3 on .* could be this board or "b"/);
    expect(boards.flatMap(({ messages }) => messages)).toEqual([]);
    await boards[0].unplug();
    await cockpit.until(() => isLit(boards[1]));
  }, 60_000);

  test("a search for our firmware leaves one ready for MobiFlight's own first question", async () => {
    const usb = folderWith();
    const [board] = plugged(usb, [{}]);
    const cockpit = fly([], rig(rigFor(usb, { ours: 'kind = "uno"' })));
    await cockpit.logs("does not answer");
    await cockpit.until(() => board.bytes.endsWith(" "));
    board.receive(Buffer.from("9;"));
    expect([board.messages, board.mistakes]).toEqual([[], []]);
  }, 60_000);

  test("after a replug, a restart and a silence its lamp is lit again, and no command is false or stuck", async () => {
    const usb = folderWith();
    const [board] = plugged(usb, [{ name: "Mega", version: "3.1.1" }]);
    const push = 'devices.push = { kind = "button", board = "a", pin = "Push", press = "radios/com1/swap" }';
    const cockpit = fly(["--verbose"], rig(rigFor(usb, { a: mobiflight("Mega") }) + push));
    const faults = {
      "was unplugged": async () => {
        await board.unplug();
        board.plug(join(usb, "tty5"));
      },
      "the board restarted": () => board.restart(),
      "stopped answering": () => Object.assign(board, { deaf: true }),
    };
    for (const [presses, [reason, suffer]] of Object.entries(faults).entries()) {
      await cockpit.reaches(({ devices }) => devices.push.value === false);
      board.press("Push");
      await cockpit.until(() => cockpit.count("sent radios/com1/swap") > presses);
      await suffer();
      await cockpit.logs(reason);
      [board.deaf, board.device("Lamp").value] = [false, 0];
      await cockpit.until(() => isLit(board));
      await cockpit.reaches(({ devices }) => devices.push.value === true);
      board.release("Push");
    }
    expect(await cockpit.stop()).toBe(0);
    await cockpit.until(() => !isLit(board));
    expect([cockpit.count("sent radios/com1/swap"), board.mistakes]).toEqual([3, []]);
  }, 60_000);

  test("flash says what it would replace, and how to go back", async () => {
    const usb = folderWith();
    const [board] = plugged(usb, [{ name: "Left" }]);
    const { code, stderr } = await command(["flash", join(usb, "tty0"), "--kind", "mega"]);
    expect(code).not.toBe(0);
    expect(stderr).toMatch(/has MobiFlight Mega 2\.5\.1, named "Left".*\.mfmc.*add --yes/);
    expect([board.messages, board.mistakes]).toEqual([[], []]);
  }, 60_000);

  test("doctor lists one", async () => {
    const usb = folderWith();
    plugged(usb, [{ name: "Left" }]);
    const doctor = new CockpitProcess(["doctor"], {
      cwd: folderWith(rig(`sim.use = "demo"\nserial.search = ["${usb}/tty*"]`)),
    });
    await doctor.exited;
    expect(doctor.stdout).toMatch(/tty0 has MobiFlight Mega 2\.5\.1, named "Left", with the serial SN-1a2-3b4/);
  }, 60_000);
});
