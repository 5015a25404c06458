import { expect, test } from "bun:test";
import { symlinkSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { folderWith, onCleanup } from "../support/cleanup.ts";
import { rig } from "../support/cockpit.ts";
import { comPath, listCom, modemLines, plugCom } from "../support/com_port.ts";
import { LiveBoard } from "../support/live_board.ts";
import { Pty } from "../support/pty.ts";
import { bunInWindows, flyInWindows } from "../support/wine.ts";

const BLUETOOTH = {
  instance: "BTHENUM\\{00001101-0000-1000-8000-00805F9B34FB}_LOCALMFG&0002\\7&1",
  title: "Standardmaessige Seriell-ueber-Verbindung",
};
const BUILT_IN = { instance: "ACPI\\PNP0501\\0", title: "Communications Port" };

const use = (args, options) => bunInWindows(join(import.meta.dir, "serial/port_user.ts"), args, options);
const linesOf = (run) => run.stdout.split("\n").slice(0, -1).map(JSON.parse);

/** What it printed, once it has ended by itself. */
async function outputOf(run) {
  expect([await run.exited, run.stderr]).toEqual([0, ""]);
  return linesOf(run);
}

function listening(pty) {
  const chunks = [];
  pty.onData = (bytes) => chunks.push(Buffer.from(bytes));
  return () => Buffer.concat(chunks);
}

async function echoing(name, ...args) {
  const pty = new Pty(comPath(name));
  const heard = listening(pty);
  const run = use(["echo", ...args]);
  await run.until(() => linesOf(run).includes("open"));
  return { pty, run, heard };
}

const counting = (length) => Buffer.from(Uint32Array.from({ length }, (_, index) => index).buffer);

test.each([
  ["COM3", "com3", 250000],
  ["COM20", "COM20", 123456],
  ["COM10", "\\\\.\\COM10", 9600],
])("%s, written as %s, passes lone bytes of every value at %p baud", async (name, address, baud) => {
  const { pty, run } = await echoing(name, address, `${baud}`);
  expect(pty.baud).toBe(baud);
  const heard = [];
  pty.onData = (bytes) => heard.push(...bytes) < 256 && pty.write(Uint8Array.of(heard.length));
  pty.write(Uint8Array.of(0));
  await run.until(() => heard.length >= 256);
  expect(heard).toEqual([...Array(256).keys()]);
});

test("256 KiB pass both ways whole, while garbage is collected", async () => {
  const { pty, run } = await echoing("COM20", "COM20", "250000", "garbage");
  const [sent, chunks] = [counting(65536), []];
  let [written, heard] = [0, 0];
  // A pty loses what does not fit in it.
  const more = () => {
    pty.write(sent.subarray(written, heard + 3000));
    written = heard + 3000;
  };
  pty.onData = (bytes) => {
    chunks.push(Buffer.from(bytes));
    heard += bytes.length;
    more();
  };
  more();
  await run.until(() => heard >= sent.length);
  expect(Buffer.concat(chunks).equals(sent)).toBe(true);
});

test("closing sends what was written", async () => {
  const heard = listening(new Pty(comPath("COM20")));
  const run = use(["farewell", "COM20"]);
  await outputOf(run);
  await run.until(() => heard().length >= 40_000);
  expect(heard().equals(counting(10_000))).toBe(true);
});

test("a port that takes nothing closes itself", async () => {
  await new Pty(comPath("COM20")).reader.cancel();
  expect(await outputOf(use(["flood", "COM20"]))).toEqual(["COM20 has stopped taking data"]);
});

test("DTR rises at opening, follows setDtr, outlasts a change of baud and drops at closing", async () => {
  new Pty(comPath("COM20"));
  const { env, changes } = await modemLines();
  expect(await outputOf(use(["dtr", "COM20"], { env }))).toEqual([[true, true], false]);
  const both = changes().filter((lines) => lines === "DR" || lines === "--");
  expect(both).toEqual(["DR", "--", "DR", "--"]);
  expect(changes()).toHaveLength(8);
});

test("an idle port keeps the program running, and its unplugging is noticed, once", async () => {
  const { pty, run, heard } = await echoing("COM20", "COM20");
  pty.write(Uint8Array.of(7));
  await run.until(() => heard().length > 0);
  await pty.unplug();
  expect(await outputOf(run)).toEqual(["open", "COM20 was unplugged"]);
});

test("absent, busy and another system's name are told apart, with Windows' cures", async () => {
  // Wine lets a port be opened twice. A folder in its place gives error 5, as a busy port does on Windows.
  symlinkSync(folderWith(), comPath("COM8"));
  onCleanup(() => unlinkSync(comPath("COM8")));
  expect(await outputOf(use(["open", "com7", "COM8", "/dev/ttyACM0"]))).toEqual([
    expect.stringMatching(/^COM7 is not there\..*Device Manager$/),
    expect.stringMatching(/^COM8 is busy: /),
    expect.stringContaining("On Windows a port is written like COM3"),
  ]);
});

test("a Bluetooth port opens when the rig gives it", async () => {
  await Promise.all([plugCom("COM5", BLUETOOTH), listCom("COM6", { instance: `${BLUETOOTH.instance}0` })]);
  expect(await outputOf(use(["open", "COM5", "COM6"]))).toEqual(["opened", expect.stringContaining("is not there")]);
});

test("a hundred rounds of opening and closing leak no handles", async () => {
  const pty = new Pty(comPath("COM20"));
  pty.onData = (bytes) => pty.write(bytes);
  const [leaked] = await outputOf(use(["cycles", "COM20"]));
  expect(leaked).toBeLessThan(20);
});

test("ports are listed with their USB ids, and each plugging differs", async () => {
  const search = async () => (await outputOf(use(["search", '[["COM*"], []]'])))[0];
  const [unlist] = await Promise.all([
    listCom("COM20"),
    listCom("COM4", { instance: "FTDIBUS\\VID_0403+PID_6001+A50285BIA\\0000", title: "USB Serial Port" }),
    listCom("LPT1", { usbId: "1a86:7584" }),
  ]);
  const before = await search();
  expect(before).toMatchObject([
    { address: "COM4", usbId: "0403:6001", title: "USB Serial Port" },
    { address: "COM20", usbId: "2341:0043", title: "Arduino Uno" },
  ]);
  expect(await outputOf(use(["describe", "\\\\.\\com20"]))).toEqual([{ usbId: "2341:0043", title: "Arduino Uno" }]);
  await unlist();
  await listCom("COM20");
  const after = await search();
  expect(after.map(({ plugging }, index) => plugging === before[index].plugging)).toEqual([true, false]);
});

test("a board is found by its name, and again on another port; Bluetooth, built-in, ignored and given ports are left alone", async () => {
  const board = new LiveBoard("uno", { name: "main" });
  const [port, given, ...others] = await Promise.all([
    plugCom("COM20", { board }),
    plugCom("COM9"),
    plugCom("COM1", BUILT_IN),
    plugCom("COM5", BLUETOOTH),
    plugCom("COM6", { usbId: "2c99:0002", title: "Original Prusa i3 MK3" }),
    plugCom("COM7"),
  ]);
  const bauds = others.map(({ pty }) => pty.baud);
  const baudsAtGiven = new Set();
  given.pty.onData = () => baudsAtGiven.add(given.pty.baud);
  const heard = others.map(({ pty }) => listening(pty));
  const run = flyInWindows(
    [],
    rig(`serial = { search = ["com*", "COM5"], ignore = ["*prusa*", "com7"] }
boards.given = { kind = "uno", port = "com9", baud = 9600 }
sim.use = "demo"
boards.main.kind = "uno"
devices.other = { kind = "lamp", board = "given", pin = 13, shows = "1 == 1" }
devices.lamp = { kind = "lamp", board = "main", pin = 13, shows = "1 == 1" }`),
  );
  await run.logs(/main: connected.*COM20/);
  await board.drives(13, true);
  await port.unplug();
  await run.logs("COM20 was unplugged");
  const again = new LiveBoard("uno", { name: "main" });
  await plugCom("COM21", { board: again });
  await run.logs(/main: connected.*COM21/);
  await again.drives(13, true);
  expect(await run.stop()).toBe(0);
  await again.drives(13, false);
  expect([...baudsAtGiven]).toEqual([9600]);
  expect(others.map(({ pty }, index) => [pty.baud, heard[index]().length])).toEqual(bauds.map((baud) => [baud, 0]));
});
