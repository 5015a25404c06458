// What boards send.
import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { LineReader } from "../../plugins/boards/dcs_panel/lines.ts";
import { pack, readState, unpacker } from "../../plugins/boards/display/codec.ts";
import { Expander } from "../../plugins/boards/display/expander.ts";
import { createDecoder } from "../../plugins/boards/firmata/codec.ts";
import { parseDescriptor } from "../../plugins/boards/hid/descriptor.ts";
import { isUsualName, namePins } from "../../plugins/boards/hid/pins.ts";
import { createDecoder as mobiFlightDecoder } from "../../plugins/boards/mobiflight/codec.ts";
import { parseConfig } from "../../plugins/boards/mobiflight/config.ts";
import { lineParser } from "../../plugins/boards/serial_lines/parser.ts";
import { attempt, bytesLike, cut, cuts, holds, noise, textLike } from "../support/fuzz.ts";

const hex = (text) => Buffer.from(text.replaceAll(" ", ""), "hex");
const streamsLike = (text) =>
  fc.oneof(
    bytesLike(Buffer.from(text)),
    textLike(text).map((line) => Buffer.from(line)),
  );

/** Each has valid input, a message that must be heard after anything, a byte that never ends one, and a check. */
const STREAMS = {
  "a dcs_panel's lines": {
    start(hear) {
      const reader = new LineReader((...command) => hear(command), hear);
      return (bytes) => reader.push(bytes, 0);
    },
    damaged: streamsLike("GEAR_LEVER 1\r\nHDG +3200\nUHF 251.000\nA TOGGLE\n"),
    last: [Buffer.from("\nA 1\n"), ["A", "1"]],
    endless: [0x41],
    check: (heard) => expect(Array.isArray(heard) ? heard.join(" ") : "A 1").toMatch(/^\w+ [\w.+-]+$/),
  },
  "lines of numbers": {
    start: (hear) => lineParser(["a", "b"], hear),
    damaged: streamsLike(`0 0\n12 -3.5\r\n.5\t1e3\n${"9".repeat(300)}e1 1\n`),
    last: [Buffer.from("\n1 2\n"), [1, 2]],
    endless: [0x31],
    check: (heard) => expect(typeof heard === "string" || heard.filter(Number.isFinite).length === 2).toBe(true),
  },
  "Firmata's messages": {
    start(hear) {
      const decode = createDecoder();
      return (bytes) => decode(bytes).forEach(hear);
    },
    damaged: bytesLike(
      hex("f90205 f079010143006f00f7 f00c00010161f7 f00c0200f7 900100 e07f07 f00c7f1000f7"),
      hex(`f00c20000100f7 f00c7e010000000200f7 f00c60f7 f00c6001${"7f7f03".repeat(6)}f7`),
    ),
    last: [hex("f90205"), expect.objectContaining({ type: "version" })],
    endless: [0x01, 0xf0],
    check({ bytes, reports = [] }) {
      expect([bytes[0] >= 0x80, bytes.subarray(1, -1).every((byte) => byte < 0x80)]).toEqual([true, true]);
      for (const { value } of reports) expect(Math.abs(value)).not.toBeGreaterThan(0x8000);
    },
  },
  "MobiFlight's messages": {
    start(hear) {
      const decode = mobiFlightDecoder();
      return (bytes) => decode(bytes).forEach(hear);
    },
    damaged: streamsLike(
      "17,OK;\r\n7,Gear,0;\r\n6,Hdg,3;\r\n28,Pot,1023;\r\n30,Mux,15,1;\r\n10,1.2.Gear:;\r\n10,Mega,L,SN-1,2.5.1;\r\n",
    ),
    last: [Buffer.from("\r\n7,A,0;"), { type: "button", name: "A", closed: true }],
    endless: [0x37],
    check: ({ counts = 0, channel = 0 }) =>
      expect([counts >= 0 && counts <= 1023, channel >= 0 && channel <= 255]).toEqual([true, true]),
  },
  "a display's packets": {
    start: unpacker,
    damaged: bytesLike(Buffer.concat([pack([1, 1, 7, 1, 0, 0, 0, 1, 2, 0, 4]), pack([0]), pack(Array(250).fill(1))])),
    last: [pack([1, 0, 2]), Uint8Array.of(1, 0, 2)],
    endless: [0x01],
    check: (packet) => expect(Object.values(readState(packet)).map(Number)).not.toContain(Number.NaN),
  },
};

for (const [name, { start, damaged, last, endless, check }] of Object.entries(STREAMS)) {
  const heardIn = (chunks) => {
    const heard = [];
    const take = start((message) => heard.push(message));
    for (const chunk of chunks) take(chunk);
    return heard;
  };

  test(`${name} are the same however the stream is cut, and go on after damage`, () =>
    holds(500, [damaged, cuts], (bytes, sizes) => {
      const stream = Buffer.concat([bytes, last[0]]);
      const heard = heardIn([stream]);
      expect(heardIn(cut(stream, sizes))).toEqual(heard);
      expect(heard.at(-1)).toEqual(last[1]);
      heard.forEach(check);
    }));

  test(`${name} are not kept without end`, () => {
    const [filler, first = 0x0a] = endless;
    const heard = heardIn([Uint8Array.of(first), Buffer.alloc(1_000_000, filler), hex("f7"), last[0]]);
    expect(heard.at(-1)).toEqual(last[1]);
    expect(JSON.stringify(heard).length).toBeLessThan(5000);
  });
}

test("a MobiFlight board's devices have sizes that its commands can reach, whatever it has stored", () =>
  holds(
    500,
    [textLike("1.2.Gear:16.253.3.0.4.15.1.Clock:4.5.6.7.15.8.Radio:10.8.9.10.4.Lamps:7.39.20.4.LCD:17.X.1|2..GNC:")],
    (text) => {
      for (const { kind, size } of parseConfig(text)) {
        expect(size).toBeInteger();
        expect(size).toBeWithin(0, kind === "LCD" ? 1e6 : kind === "display module" ? 65 : 257);
      }
    },
  ));

test("a number too large to hold is a garbled line", () => {
  const heard = [];
  lineParser(["a"], (line) => heard.push(typeof line))(Buffer.from(`\n${"9".repeat(400)}\n`));
  expect(heard).toEqual(["string"]);
});

test("after any codes, the next area is painted rightly", () =>
  holds(300, [bytesLike(hex("ff 0001 0001 0009 0009 fef800 c3 d9 00 f001 f400 fd0001"))], (codes) => {
    const expander = new Expander(10, 10);
    expander.expand(codes);
    // A new area and colour owe nothing to what went before.
    expander.expand(hex("ff 0000 0000 000a 000a fe1234 f062"));
    expect(expander.pixels).toEqual(new Uint16Array(100).fill(0x1234));
  }));

test("a HID descriptor's fields lie within its reports, and any report gives numbers", async () => {
  const descriptors = bytesLike(
    hex("0501 0904 a101 8501 160080 26ff7f 7510 9502 0930 0931 8102 a4 0939 1500 2507 7504 9501 8142 b4 c0"),
    hex("0509 1901 2aff00 1500 26ff00 7508 9506 8100 0b36000100 7520 9501 8102 fe0100aa 9102 b102"),
  );
  await holds(1000, [descriptors, noise], (bytes, data) => {
    const { inputs = [], lengths } = attempt(() => parseDescriptor(bytes)) ?? {};
    expect(inputs.filter(({ report, bit, size }) => bit + size > 8 * lengths.input.get(report))).toEqual([]);
    for (const [name, read] of [...namePins(inputs)].slice(0, 20)) {
      expect(isUsualName(name)).toBe(true);
      expect(read(inputs[0].report, data)?.value ?? 0).toBeInteger();
    }
  });
});
