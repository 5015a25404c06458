import { expect, test } from "bun:test";
import { join } from "node:path";
import * as fc from "fast-check";
import { encodeFrame } from "../../../plugins/boards/dcs_panel/encoder.ts";
import { LineReader } from "../../../plugins/boards/dcs_panel/lines.ts";
import { PacedSender } from "../../../plugins/boards/dcs_panel/paced_sender.ts";
import { folderWith } from "../../support/cleanup.ts";
import { command, fly, rig } from "../../support/cockpit.ts";
import { DcsServer, frame, named, PanelModel, REFERENCE, write } from "../../support/dcs.ts";
import { noPty, Pty } from "../../support/pty.ts";

test("the library's parser reads any words that it is sent, frame after frame", async () => {
  const word = fc.oneof(fc.nat(0xffff), fc.constantFrom(0x5555, 0x5500, 0x0055));
  const address = fc
    .oneof(
      fc.nat(20),
      fc.nat(4).map((index) => 0x2aa8 + index),
      fc.constant(0x7fff),
    )
    .map((index) => 2 * index);
  const frames = fc.array(fc.array(fc.tuple(address, word), { maxLength: 40 }), { maxLength: 4 });
  const long = [[Array.from({ length: 1000 }, (_, index) => [2 * index, index])]];
  await fc.assert(
    fc.property(frames, (list) => {
      const panel = new PanelModel();
      for (const words of list) panel.push(encodeFrame(new Map(words)));
      const expected = new Map(list.flat());
      for (const memory of [panel.memory, expected]) memory.delete(0xfffe);
      expect(panel.memory).toEqual(expected);
    }),
    { seed: 4, numRuns: 500, examples: [long] },
  );
});

test("it is fed in pieces that fit its buffer, and of values that come too fast it gets the newest", async () => {
  const memory = new Map(Array.from({ length: 450 }, (_, index) => [0x1000 + 2 * index, 1]));
  const [panel, sizes] = [new PanelModel(), []];
  const sender = new PacedSender(
    (bytes) => {
      sizes.push(bytes.length);
      panel.push(bytes);
      if (sizes.length > 20) return;
      memory.set(0x1000, sizes.length);
      void sender.send([0x1000]);
    },
    (address) => memory.get(address),
    25_000,
  );
  await sender.send(memory.keys());
  panel.memory.delete(0xfffe);
  expect([panel.memory, Math.max(...sizes), sizes.length]).toEqual([memory, 32, 30]);
});

function read(...chunks) {
  const [commands, noise] = [[], []];
  const reader = new LineReader(
    (...words) => commands.push(words.join(" ")),
    (text) => noise.push(text),
  );
  for (const [text, at = 0] of chunks) reader.push(Buffer.from(text, "latin1"), at);
  return { commands, noise: noise.length };
}

test("only whole, well-formed lines are commands", () => {
  const good = ["UFC_1 1", "ILS_MHZ INC", "HSI_CRS_KNOB -3200", "COMM1 251.000"];
  const bad = ["UFC_1", "UFC_1 1UFC_2 0", "UFC\xff_1 1", "hello world", "UFC_1  1", " 1", `${"A".repeat(127)} 1234`];
  const text = [...bad, ...good, "", "UFC_2 0\r", "UFC_3 1"].join("\n");
  expect(read(...[...text].map((character) => [character]))).toEqual({
    commands: [...good, "UFC_2 0"],
    noise: bad.length,
  });
});

test("noise, or a line that a reset cut short, does not spoil a later command", () => {
  expect(read(["\0\xfe"], ["A 1\n", 100], ["B", 110], [" 1\n", 400], ["UFC_", 500], ["C 1\n", 3000])).toEqual({
    commands: ["A 1", "B 1", "C 1"],
    noise: 2,
  });
});

function plug(path) {
  const panel = Object.assign(new PanelModel(), { pty: new Pty(path) });
  panel.pty.onData = (bytes) => panel.push(bytes);
  return panel;
}

const panels = (paths) =>
  Object.entries(paths)
    .map(([name, path]) => `boards.${name} = { kind = "dcs_panel", port = "${path}" }\n`)
    .join("");

test.skipIf(noPty)(
  "a panel gets the whole state whenever it is plugged in, needs no reference, and goes dark at the end",
  async () => {
    const dcs = await new DcsServer().listen();
    const path = join(folderWith(), "tty");
    const cockpit = fly([], rig(dcs.table + panels({ left: path })));
    await cockpit.until(() => dcs.clients > 0);
    // Out of order, and with sync bytes in the data: the library would miss both as they stand.
    const load = () => dcs.send(frame([named("Kite"), write(0x1000, [2, 0x5555, 0x5555, 7]), write(0x0600, [9])]));
    load();
    await cockpit.reaches(({ sim, boards }) => sim.connected && !boards.left.connected);
    let panel;
    const shows = (...words) =>
      cockpit.until(() =>
        Bun.deepEquals(
          [0, 0x0600, 0x1002, 0x1006, 0x1008].map((at) => panel.memory.get(at)),
          [...words, undefined],
        ),
      );
    for (let times = 0; times < 2; times++) {
      await panel?.pty.unplug();
      await cockpit.reaches(({ boards }) => !boards.left.connected);
      panel = plug(path);
      await shows(0x694b, 9, 0x5555, 7);
    }
    expect(panel.pty.baud).toBe(250_000);
    dcs.send(frame([write(0x1006, [8])]));
    await shows(0x694b, 9, 0x5555, 8);
    dcs.send(frame([named("")]));
    await shows(0x2000, 0, 0, 0);
    load();
    await shows(0x694b, 9, 0x5555, 7);
    await cockpit.stop();
    await shows(0, 0, 0, 0);
  },
);

test.skipIf(noPty)(
  "a noisy panel spoils no other's commands, beside one of our own boards, and all stand still in another aircraft",
  async () => {
    const dcs = await new DcsServer().listen();
    const paths = { left: join(folderWith(), "tty"), right: join(folderWith(), "tty") };
    const [left, right] = [plug(paths.left), plug(paths.right)];
    const own =
      'boards.main = { kind = "uno", port = "virtual" }\ndevices.key = { kind = "button", board = "main", pin = 2, press = "RESET" }';
    const cockpit = fly([], {
      ...REFERENCE,
      ...rig(dcs.table.replace(" }", ', aircraft = "Kite" }') + panels(paths) + own),
    });
    dcs.fly("Kite", [5]);
    await cockpit.connected();
    left.pty.write(Buffer.from("\xff\xfeBATTERY 0\nLIGH", "latin1"));
    right.pty.write(Buffer.from("BATTERY 1\nBATTERY 0\nVOLUME 100"));
    await cockpit.until(() => dcs.heard.length === 2);
    expect(dcs.heard[1].frame).toBeGreaterThan(dcs.heard[0].frame);
    await cockpit.post("key", true);
    await cockpit.until(() => dcs.heard.length === 3);
    expect(dcs.lines).toEqual(["BATTERY 1", "BATTERY 0", "RESET 1"]);
    await cockpit.logs("board left: it sent something that is not a DCS-BIOS command");

    dcs.fly("Glider", [6]);
    await cockpit.until(() => left.memory.get(0) === 0x6c47 && left.memory.get(0x1000) === 0);
    right.pty.write(Buffer.from("\nBATTERY 1\n?\n"));
    await cockpit.logs("board right: it sent something");
    dcs.fly("Kite", [5]);
    await cockpit.connected();
    right.pty.write(Buffer.from("MENU 2\n"));
    await cockpit.until(() => dcs.lines.includes("MENU 2"));
    expect(dcs.lines.slice(3)).toEqual(["MENU 2"]);
  },
);

test.each([
  ['boards.left.kind = "DCS-Panel"', "Give its port"],
  [`${panels({ left: "/dev/ttyUSB0" })}devices.x = { kind = "lamp", board = "left", pin = 2 }`, "runs its own sketch"],
])("%j is refused: %s", async (text, message) => {
  expect(await command(["check"], rig(`sim.use = "dcs"\n${text}`))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});

test.skipIf(noPty)("a panel at a low baud rate is not sent more than its line carries", async () => {
  const dcs = await new DcsServer().listen();
  const path = join(folderWith(), "tty");
  const panel = plug(path);
  const cockpit = fly([], rig(`${dcs.table}boards.slow = { kind = "dcs_panel", port = "${path}", baud = 9600 }`));
  await cockpit.reaches(({ boards }) => boards.slow.connected && dcs.clients > 0);
  const from = performance.now();
  dcs.send(frame([named("Kite"), write(0x1000, new Array(480).fill(1))]));
  await cockpit.until(() => panel.memory.has(0x1000 + 958));
  // 960 bytes take a second at 9600 baud. Load can only make it longer.
  expect(performance.now() - from).toBeGreaterThan(900);
});
