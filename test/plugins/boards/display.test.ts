import { expect, test } from "bun:test";
import { join } from "node:path";
import * as fc from "fast-check";
import { pack, unpacker } from "../../../plugins/boards/display/codec.ts";
import { Compressor } from "../../../plugins/boards/display/compressor.ts";
import { Expander } from "../../../plugins/boards/display/expander.ts";
import { folderWith } from "../../support/cleanup.ts";
import { command, fly, rig } from "../../support/cockpit.ts";
import { differing, liveDisplay, releasedDisplayImage } from "../../support/display.ts";
import { pictureOf } from "../../support/pictures.ts";
import { noPty } from "../../support/pty.ts";

test("a packet has COBS's stuffing and the CRC's published check value", () => {
  expect(Buffer.from(pack(Buffer.from("123456789"))).toString("hex")).toBe("000c31323334353637383929b100");
  expect([...pack([0x11, 0, 0, 0x22]).subarray(0, 4)]).toEqual([0, 2, 0x11, 1]);
});

test("any packet comes through after any noise, and none with a bit wrong", async () => {
  const bytes = fc.uint8Array({ minLength: 1, maxLength: 250, size: "max" });
  const property = fc.property(bytes, fc.uint8Array({ maxLength: 600 }), fc.nat(), (packet, noise, bit) => {
    const heard = [];
    const take = unpacker((whole) => heard.push(whole.slice()));
    const damaged = pack(packet);
    damaged[2 + (bit % (damaged.length - 3))] ^= 1 << (bit % 8);
    for (const chunk of [damaged, noise, pack(packet)]) take(chunk);
    expect(heard).toEqual([packet]);
  });
  await fc.assert(property, { seed: 5, numRuns: 300 });
});

test("any run of frames is rebuilt exactly, and one that is the same again costs nothing", async () => {
  const [width, height] = [400, 400];
  const stroke = fc.tuple(
    fc.nat(width * height),
    fc.oneof(fc.nat(30), fc.nat(5000)),
    fc.oneof(fc.nat(2), fc.nat(0xffff)),
    fc.boolean(),
  );
  const property = fc.property(fc.array(fc.array(stroke, { maxLength: 12 }), { maxLength: 5 }), (frames) => {
    const [compressor, expander, frame] = [
      new Compressor(width, height),
      new Expander(width, height),
      new Uint16Array(width * height),
    ];
    for (const strokes of frames) {
      for (const [from, length, colour, shaded] of strokes)
        for (let at = 0; at < length; at++) frame[from + at] = colour + (shaded ? at : 0);
      for (const message of compressor.compress(frame)) expander.expand(message.subarray(1, 249));
      expect([differing(expander.pixels, frame), compressor.compress(frame)]).toEqual([0, []]);
    }
  });
  await fc.assert(property, { seed: 5, numRuns: 40 });
});

test("strips between frames change no pixel, and a round of them paints the whole picture", async () => {
  const [width, height] = [120, 50];
  const stroke = fc.tuple(fc.nat(width * height), fc.nat(600), fc.nat(0xffff), fc.boolean());
  const step = fc.tuple(fc.array(stroke, { maxLength: 5 }), fc.integer({ min: 1, max: 4 }));
  const property = fc.property(fc.array(step, { minLength: 1 }), (steps) => {
    const [compressor, expander] = [new Compressor(width, height), new Expander(width, height)];
    const frame = new Uint16Array(width * height);
    const expand = (messages) => {
      for (const message of messages) expander.expand(message.subarray(1, 249));
    };
    expect(compressor.strip(4)).toEqual([]);
    for (const [strokes, rows] of steps) {
      for (const [from, length, colour, shaded] of strokes)
        for (let at = 0; at < length; at++) frame[from + at] = colour + (shaded ? at : 0);
      expand([...compressor.compress(frame), ...compressor.strip(rows)]);
      expect(differing(expander.pixels, frame)).toBe(0);
    }
    expander.pixels.fill(0x1234);
    for (let strip = 0; strip < height; strip++) expand(compressor.strip(4));
    expect(differing(expander.pixels, frame)).toBe(0);
  });
  await fc.assert(property, { seed: 5, numRuns: 40 });
});

const DIAL =
  'sim.use = "demo"\ndevices.dial = { kind = "screen", board = "tft", chip = "ili9341", shows = "lights/panel", range = [0, 1], numbers = [0, 100], title = "LIGHT" }\n';

test.skipIf(noPty)(
  "a rig's dial reaches the glass over a serial port, again after a reset, and leaves a red cross on exit",
  async () => {
    const path = join(folderWith(), "tty");
    const board = liveDisplay("ili9341").plug(path);
    const cockpit = fly([], rig(`${DIAL}boards.tft = { kind = "display-mega", port = "${path}" }`));
    await cockpit.connected();
    const shown = () =>
      cockpit.until(async () => {
        const sent = await pictureOf(cockpit, "dial");
        return sent && differing(board.tft.pixels(1), sent) === 0 && new Set(sent).size > 20;
      });
    await shown();
    expect(board.pty.baud).toBe(1_000_000);
    board.chip.reset();
    await cockpit.logs("the board restarted");
    await cockpit.until(() => board.tft.pixels(1)[0] === 0xffff);
    await shown();
    await cockpit.stop();
    expect(cockpit.count("older display firmware")).toBe(0);
    await cockpit.until(() => board.tft.pixels(1).at(-1) === 0xf800);
  },
);

test("a board with the released firmware is told once of the update, and its TFT comes back from a reset", async () => {
  const board = liveDisplay("ili9341", releasedDisplayImage());
  const cockpit = fly([], rig(`${DIAL}boards.tft = { kind = "display-mega", port = "${await board.listen()}" }`));
  const shown = () =>
    cockpit.until(async () => {
      const sent = await pictureOf(cockpit, "dial");
      return sent && differing(board.tft.pixels(1), sent) === 0 && new Set(sent).size > 20;
    });
  await shown();
  board.chip.reset();
  await cockpit.until(() => board.tft.blankings === 1);
  await shown();
  board.tft.reset();
  await shown();
  expect(cockpit.count(/older display firmware.*--kind display-mega/)).toBe(1);
});

test("a Mega that the rig takes for an ESP32 is not given an ESP32's pins", async () => {
  const board = liveDisplay();
  const cockpit = fly([], rig(`${DIAL}boards.tft = { kind = "display", port = "${await board.listen()}" }`));
  await cockpit.logs('is a Mega, and not an ESP32. Give it kind = "display-mega"');
  expect(board.chip.drive(15)).toBeUndefined();
});

test.each([
  ["display", 'kind = "screen", cs = "D6"', "pin 6 of an ESP32 cannot be its cs. Use 0, 2, 4-5, 12-19"],
  ["display", 'kind = "screen", touchCs = 15', "devices.x.touchCs: pin 15"],
  ["display-mega", 'kind = "screen", sclk = 18', "pin 18 of a Mega cannot be its sclk. Use 52"],
  ["display", 'kind = "screen", chip = "ST7796"', 'Did you mean "st7796s"?'],
  ["display", 'kind = "screen", rotation = 90', "quarter turns"],
  ["display", 'kind = "screen", touch = [[1, 1], [2, 2], [3, 3]]', "calibrate = true"],
  ["display", 'kind = "lamp", pin = 5', "drives one screen and nothing else"],
  ["uno", 'kind = "screen"', 'kind = "display"'],
])("on a %s, %s is refused: %s", async (kind, options, message) => {
  const text = `sim.use = "demo"\nboards.b.kind = "${kind}"\ndevices.x = { board = "b", ${options} }`;
  expect(await command(["check"], rig(text))).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});
