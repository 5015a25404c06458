// The wire protocol, in literal bytes as docs/developer/firmware.md gives them.
import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { SYSEX } from "../../plugins/boards/firmata/codec.ts";
import { TestChip } from "../support/chip.ts";
import { Scope } from "../support/scope.ts";

const bytesOf = (messages) => messages.map(({ bytes }) => [...bytes]);
const own = (...bytes) => [0xf0, 0x0c, ...bytes, 0xf7];
const HEARTBEAT = own(0x02);
const name = (text) => [...Buffer.from(text)];

test("it greets with the Firmata version and then its own", () => {
  const [version, firmware] = new TestChip("uno").heard;
  expect([...version.bytes]).toEqual([0xf9, 2, 5]);
  expect(firmware).toMatchObject({ name: "CockpitPanel", major: 1 });
});

test("its line runs at exactly 250000 baud", () => {
  expect(16e6 / new TestChip("mega").line.cyclesPerBit).toBe(250_000);
});

test.each([
  ["uno", 20, 14],
  ["nano", 22, 14],
  ["mega", 70, 54],
  ["leonardo", 30, 18],
])("the %s lists %p pins, with A0 as pin %p", (kind, count, firstAnalog) => {
  const chip = new TestChip(kind);
  const [capabilities] = bytesOf(chip.ask([0xf0, 0x6b, 0xf7], 30));
  expect(capabilities.filter((byte) => byte === 0x7f)).toHaveLength(count);
  const [mapping] = bytesOf(chip.ask([0xf0, 0x69, 0xf7]));
  expect(mapping.slice(2, -1)).toEqual(
    Array.from({ length: count }, (_, pin) => (pin < firstAnalog ? 0x7f : pin - firstAnalog)),
  );
});

test.each([
  ["uno", 20],
  ["mega", 70],
])("every pin of the %s works as an output and as an input", (kind, count) => {
  const chip = new TestChip(kind);
  for (let pin = 2; pin < count; pin++) {
    chip.ask([0xf4, pin, 1, 0xf5, pin, 1], 1);
    expect(chip.drive(pin)).toBe(true);
    const report = (high) => [0x90 + (pin >> 3), (high << (pin & 7)) & 0x7f, (high << (pin & 7)) >> 7];
    expect(bytesOf(chip.ask([0xf4, pin, 0x0b, 0xd0 + (pin >> 3), 1]))).toEqual([report(1)]);
    chip.ground(pin, true);
    expect(bytesOf(chip.ask([]))).toEqual([report(0)]);
    chip.ask([0xff], 2);
  }
});

test("PWM, analog inputs and pin states work", () => {
  const chip = new TestChip("mega");
  chip.ask([0xf4, 5, 3, 0xe5, 64, 0, 0xf4, 44, 3, 0xf0, 0x6f, 44, 0x40, 1, 0xf7]);
  const scope = new Scope(chip, [5, 44]);
  chip.wait(204);
  const means = scope.duties().map((duties) => duties.reduce((a, b) => a + b) / duties.length);
  expect(means[0]).toBeCloseTo(64 / 255, 2);
  expect(means[1]).toBeCloseTo(192 / 255, 2);
  expect(bytesOf(chip.ask([0xf0, 0x6d, 44, 0xf7, 0xf0, 0x6d, 5, 0xf7])).sort()).toEqual([
    [0xf0, 0x6e, 44, 3, 0x40, 1, 0xf7],
    [0xf0, 0x6e, 5, 3, 64, 0, 0xf7],
  ]);

  Object.assign(chip.volts, { 1: 2.5, 12: 5 });
  expect(bytesOf(chip.ask([0xf0, 0x7a, 127, 7, 0xf7, 0xc1, 1, 0xcc, 1]))).toEqual([
    [0xe1, 0, 4],
    [0xec, 0x7f, 7],
  ]);
});

function switched() {
  const chip = new TestChip("uno");
  chip.ask([0xf4, 2, 0x0b, 0xf4, 3, 0x0b, 0xd0, 1]);
  chip.heard = [];
  return chip;
}

test("a contact that bounces for 5 ms gives one report each way", async () => {
  const gaps = fc.array(fc.integer({ min: 10, max: 500 }), { maxLength: 10 });
  await fc.assert(
    fc.property(gaps, gaps, (making, breaking) => {
      const chip = switched();
      for (const [closed, bounces] of [
        [true, making],
        [false, breaking],
      ]) {
        for (const [index, microseconds] of bounces.entries()) {
          chip.ground(2, closed === (index % 2 === 0));
          chip.wait(microseconds / 1000);
        }
        chip.ground(2, closed);
        chip.wait(15);
      }
      expect(chip.heard.map(({ bytes }) => bytes[1])).toEqual([0b1000, 0b1100]);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("once armed, the watchdog takes outputs to their safe levels after 2 s, and says so", () => {
  const chip = new TestChip("uno");
  chip.ask([0xff, ...own(0x03, 7, 1, 0), 0xf4, 7, 1, 0xf4, 13, 1, 0xf4, 3, 3]);
  expect([chip.drive(7), chip.drive(13)]).toEqual([true, false]);
  expect(bytesOf(chip.ask([0xf5, 7, 0, 0xf5, 13, 1, 0xe3, 100, 0, ...HEARTBEAT], 1990))).toEqual([own(0x02, 0)]);
  expect([chip.drive(7), chip.drive(13)]).toEqual([false, true]);
  chip.wait(12);
  const scope = new Scope(chip, [3]);
  expect(bytesOf(chip.ask(HEARTBEAT))).toEqual([own(0x02, 1)]);
  expect([chip.drive(7), chip.drive(13), chip.drive(3), scope.channels[0].length]).toEqual([true, false, false, 1]);
});

test("a plain Firmata host may stay silent with its lamp lit", () => {
  const chip = new TestChip("uno");
  chip.ask([0xf4, 13, 1, 0x91, 0x20, 0], 3000);
  expect(chip.drive(13)).toBe(true);
});

test("a stored name survives a reset, and a save that was cut short is no name", () => {
  const chip = new TestChip("uno");
  expect(bytesOf(chip.ask(own(0x00)))).toEqual([own(0x00, 1, 3)]);
  expect(bytesOf(chip.ask(own(0x01, ...name("rpm")), 200))).toEqual([own(0x00, 1, 3, ...name("rpm"))]);
  chip.reset();
  chip.wait(5);
  expect(chip.ask(own(0x00))[0].name).toBe("rpm");
  chip.ask(own(0x01, ...name("overhead")), 15);
  chip.reset();
  chip.wait(5);
  expect(chip.ask(own(0x00))[0].name).toBe("");
});

test("a name in format 1 is read", () => {
  const chip = new TestChip("mega");
  chip.eeprom.memory.set(Buffer.from(`4301046d61696e${"00".repeat(20)}cf`, "hex"));
  chip.reset();
  chip.wait(5);
  expect(chip.ask(own(0x00))[0].name).toBe("main");
});

test.each(["x".repeat(25), "two words"])("the name %p is refused", (text) => {
  expect(new TestChip("uno").ask(own(0x01, ...name(text)))[0].type).toBe("refused");
});

test.each(["uno", "mega"])("no run of bytes wedges the %s or corrupts its answers", async (kind) => {
  const chip = new TestChip(kind);
  const ours = fc.tuple(
    fc.constantFrom(
      ...Object.values(SYSEX),
      0x30,
      0x31,
      0x32,
      0x33,
      0x40,
      0x41,
      0x42,
      0x43,
      0x50,
      0x51,
      0x52,
      0x53,
      0x71,
    ),
    fc.array(fc.oneof(fc.nat(1), fc.nat(20), fc.nat(127)), { maxLength: 40, size: "small" }),
  );
  const short = fc.tuple(fc.integer({ min: 0x80, max: 0xff }), fc.nat(127), fc.nat(12));
  const noise = fc.oneof(
    fc.array(fc.nat(255)),
    short,
    ours.map(([id, data]) => own(id, ...data)),
  );
  await fc.assert(
    fc.property(fc.array(noise, { maxLength: 30, size: "max" }), (messages) => {
      // The question ends the checked line, if the noise began it.
      chip.ask([...messages.flat(), 0xf0, 0x79, 0xf7, 0xff], 150);
      expect(chip.ask([0xf0, 0x79, 0xf7]).map((message) => message.name)).toEqual(["CockpitPanel"]);
    }),
    { seed: 2, numRuns: 60 },
  );
});
