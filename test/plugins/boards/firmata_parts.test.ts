import { afterEach, expect, jest, test } from "bun:test";
import { EventEmitter, once } from "node:events";
import { lamp } from "cockpit/devices/lamps";
import { button } from "cockpit/devices/switches";
import * as fc from "fast-check";
import { Firmata } from "firmata-io";
import five from "johnny-five";
import { Checks, createDecoder } from "../../../plugins/boards/firmata/codec.ts";
import { Outbox } from "../../../plugins/boards/firmata/outbox.ts";
import { debounced, gated } from "../../../plugins/boards/firmata/wiring/stock_filters.ts";
import { TestChip } from "../../support/chip.ts";
import { commands } from "../../support/noise.ts";
import { rigged } from "../../support/rigged.ts";
import { Scope } from "../../support/scope.ts";

afterEach(() => jest.useRealTimers());

test("after any noise, the decoder reads the next whole message", async () => {
  await fc.assert(
    fc.property(fc.uint8Array({ maxLength: 300 }), (noise) => {
      const decode = createDecoder();
      decode(noise);
      const messages = [0xf0, 0x0c, 0x02, 1, 0xf7, 0x92, 5, 0].flatMap((byte) => decode(Uint8Array.of(byte)));
      expect(messages).toMatchObject([{ type: "heartbeat", outputsLost: true }, { type: "digital" }]);
    }),
    { seed: 4 },
  );
});

test.each([
  [1.5, 5],
  [20, 24],
])("for stock boards, debounce = %p passes no glitch that seems %p ms long, at any period", (debounce, seeming) => {
  jest.useFakeTimers();
  const passed = [];
  const take = debounced((closed) => passed.push(closed), new AbortController().signal, debounce);
  const stay = (closed, milliseconds) => {
    take(closed);
    jest.advanceTimersByTime(milliseconds);
  };
  stay(false, 50);
  for (let gap = 0; gap < 40; gap++) {
    stay(true, seeming - 1);
    stay(false, gap);
  }
  expect(passed).toEqual([false]);
  stay(true, seeming + 2);
  stay(false, seeming + 2);
  expect(passed).toEqual([false, true, false]);
});

test("for stock boards, debounce = 0 passes the first edge at once, and neither bounce nor repeats", () => {
  jest.useFakeTimers();
  const passed = [];
  const take = debounced((closed) => passed.push(closed), new AbortController().signal, 0);
  for (const closed of [false, false, true]) take(closed);
  expect(passed).toEqual([false, true]);
  for (const closed of [false, true, false, true, false, true]) {
    jest.advanceTimersByTime(2);
    take(closed);
  }
  jest.advanceTimersByTime(20);
  expect(passed).toEqual([false, true]);
  // A release and a press that arrive together are still two edges.
  take(false);
  take(true);
  jest.advanceTimersByTime(20);
  expect(passed).toEqual([false, true, false, true]);
});

test("the host debounces a stock board's contacts, and darkens its lamps as it leaves", async () => {
  const devices = { key: [button, { pin: 2, debounce: 20 }], led: [lamp, { pin: 4 }] };
  jest.useFakeTimers();
  const rig = await rigged("uno", devices, { asStock: true });
  const sent = commands(rig.key);
  rig.led.handle.shows(() => true);
  for (const [closed, milliseconds] of [
    [false, 50],
    [true, 15],
    [false, 50],
    [true, 40],
  ]) {
    rig.chip.ground(2, closed);
    rig.wait(milliseconds);
    jest.advanceTimersByTime(milliseconds);
  }
  expect([sent, rig.chip.drive(4)]).toEqual([["press"], true]);
  rig.end();
  rig.wait(2);
  expect(rig.chip.drive(4)).toBe(false);
});

test("a stock board's stray first reading of a pot is not passed on", () => {
  const passed = [];
  const take = gated((counts) => passed.push(counts), { band: 4, samples: 5 });
  for (const counts of [1000, 256, 257, 256]) take(counts);
  expect(passed).toEqual([257]);
});

test("a heartbeat sends no second mark while one is on its way, unless that one is overdue", () => {
  const sent = [];
  const outbox = new Outbox((bytes) => sent.push(...bytes), {
    mark: Uint8Array.of(0xf9),
    checks: new Checks(),
    soon: (flush) => flush(),
  });
  outbox.whenDone(() => {});
  outbox.beat();
  expect(sent).toEqual([0xf9]);
  outbox.beat();
  expect(sent).toEqual([0xf9, 0xf9]);
});

test.each(["uno", "mega"])("johnny-five's own components drive the %s image unchanged", async (kind) => {
  const chip = new TestChip(kind);
  const transport = Object.assign(new EventEmitter(), { write: (bytes) => chip.line.receive(bytes) });
  const board = new five.Board({ io: new Firmata(transport), repl: false, debug: false, sigint: false });
  const ready = once(board, "ready");
  transport.emit("open");
  chip.onByte = (byte) => transport.emit("data", [byte]);
  chip.reset();
  chip.wait(100);
  await ready;

  new five.Led({ board, pin: 13 }).on();
  new five.Led({ board, pin: 6 }).brightness(51);
  const button = new five.Button({ board, pin: 2, isPullup: true });
  const readings = [];
  board.analogRead(0, (reading) => readings.push(reading));
  chip.volts[0] = 1.25;
  chip.wait(20);
  const scope = new Scope(chip, [6]);
  chip.ground(2, true);
  chip.wait(102);
  await once(button, "press");
  const [duties] = scope.duties();
  expect([chip.drive(13), readings.at(-1)]).toEqual([true, 256]);
  expect(duties.reduce((a, b) => a + b) / duties.length).toBeCloseTo(0.2, 1);
  const released = once(button, "release");
  chip.ground(2, false);
  chip.wait(20);
  await released;
});
