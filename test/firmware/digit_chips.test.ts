import { expect, test } from "bun:test";
import { signal } from "cockpit";
import { hc165, matrix, max7219, tm1637 } from "cockpit/devices/chips";
import { digits } from "cockpit/devices/displays";
import { encoder } from "cockpit/devices/knobs";
import { lamp } from "cockpit/devices/lamps";
import { button, toggle } from "cockpit/devices/switches";
import { sysex } from "../../plugins/boards/firmata/codec.ts";
import { TestChip } from "../support/chip.ts";
import { rigged } from "../support/rigged.ts";

const SIX = [tm1637, { clock: 2, data: 3, digits: 6, brightness: 5 }];
const MAX = [max7219, { data: 2, clock: 3, load: 4, brightness: 10 }];
const KEYS = [matrix, { rows: [5, 6], columns: [7, 8, 9] }];

test("a TM1637 is sent the data sheet's three transfers, lowest bit first, with no line driven high", async () => {
  const rig = await rigged("uno", { chip: SIX, row: [digits, { pin: "chip.0", width: 6, decimals: 3 }] });
  rig.row.handle.shows(() => 123.456);
  rig.wait(100);
  expect(rig.row.read()).toEqual([0x30, 0x6d, 0xf9, 0x33, 0x5b, 0x5f]);
  const [transfers, drives] = [[], new Set()];
  const isFree = (pin) => rig.chip.drive(pin) === undefined;
  rig.chip.watch(3, () => isFree(2) && !isFree(3) && transfers.push([]));
  rig.chip.watch(2, () => isFree(2) && transfers.at(-1).push(Number(isFree(3))));
  for (const pin of [2, 3]) rig.chip.watch(pin, (drive) => drives.add(drive));
  rig.wait(1000);
  const bytes = (bits) =>
    bits
      .join("")
      .match(/.{9}/g)
      .map((nine) => Number.parseInt([...nine.slice(0, 8)].reverse().join(""), 2));
  // Addresses 0 to 5 are the digits "3.", 2, 1, 6, 5 and 4.
  expect(transfers.map(bytes)).toEqual([[0x40], [0xc0, 0xcf, 0x5b, 0x06, 0x7d, 0x6d, 0x66], [0x8d]]);
  expect(drives.has(true)).toBe(false);
  rig.chip.wait(2100);
  expect([rig.chip.drive(2), rig.row.read()]).toEqual([undefined, [0, 0, 0, 0, 0, 0]]);
});

test("a TM1637 that is not there is named in the log", async () => {
  const rig = await rigged("uno", { clock: SIX }, { unfitted: ["clock"] });
  expect(rig.log).toEqual([expect.stringContaining('"clock" does not answer')]);
});

test.each([
  ["TM1637", SIX, [5, 0, 2, 5, 5, 0, 5]],
  ["MAX7219", MAX, [10, 0, 4, 10, 10, 0, 10]],
])("a %s's brightness follows its source, and is its own while that is unknown", async (_, chip, levels) => {
  const rig = await rigged("uno", { display: chip });
  const panel = signal(undefined);
  rig.display.handle.dims(() => panel.value);
  const seen = [undefined, 0, 0.4, 1, 7, -1, "text"].map((value) => {
    panel.value = value;
    rig.wait(40);
    return rig.display.read();
  });
  expect(seen).toEqual(levels);
});

test("lamps take single segments of a MAX7219, beside its digits", async () => {
  const rig = await rigged("leonardo", {
    leds: MAX,
    row: [digits, { pin: "leds.0", width: 2 }],
    ...Object.fromEntries(["7A", "7g", "7DP"].map((name) => [name, [lamp, { pin: `leds.${name}` }]])),
  });
  const lit = signal(true);
  rig.row.handle.shows(() => 17);
  rig["7A"].handle.shows(() => lit.value);
  rig["7DP"].handle.shows(() => true);
  rig.wait(10);
  const digit = rig.breadboard.terminal("leds.7");
  expect([digit.segments(), rig["7A"].read(), rig["7g"].read()]).toEqual([0xc0, true, false]);
  lit.value = false;
  rig.wait(10);
  expect([digit.segments(), rig.row.read()]).toEqual([0x80, [0x30, 0x70]]);
});

const chain = (chips) => [hc165, { data: 10, clock: 11, load: 12, chips }];

test.each([
  [
    "leonardo",
    { keys: KEYS },
    "a Leonardo has no room for key matrices. Put it on another board: an Uno or a Mega has room",
  ],
  ["pro-micro", { clock: SIX }, "a Pro Micro has no room for TM1637s"],
  ["uno", { keys: KEYS, more: [matrix, { rows: [2], columns: [3] }] }, "a Mega has room"],
  [
    "uno",
    { keys: KEYS, inputs: chain(9) },
    'with "keys", an Uno has room for 9 bytes of pins on chips, and there are 10',
  ],
  ["nano", { inputs: chain(16), clock: SIX }, 'with "clock", a Nano has room for 15 bytes'],
  ["uno", { keys: KEYS, key: [button, { pin: "keys.R1C4" }] }, '"keys" has R1C1 to R2C3. Free on it: R1C1, R1C2'],
  ["uno", { keys: KEYS, key: [button, { pin: "keys.2" }] }, "there is no keys.2"],
  ["uno", { keys: KEYS, knob: [encoder, { pins: ["keys.R1C1", "keys.R1C2"], debounce: 2 }] }, "is a key matrix"],
  ["uno", { leds: MAX, one: [lamp, { pin: "leds.3" }] }, '"leds.3A"'],
  ["uno", { leds: MAX, one: [lamp, { pin: "leds.8A" }] }, "there is no leds.8A"],
  ["uno", { leds: MAX, one: [lamp, { pin: "leds.3A", activeLow: true }] }, 'Leave out "activeLow"'],
  ["uno", { leds: MAX, one: [lamp, { pin: "leds.3A" }], two: [lamp, { pin: "leds.3a" }] }, "is taken"],
  ["uno", { leds: MAX, row: [digits, { pin: "leds.0", width: 4 }], one: [lamp, { pin: "leds.3A" }] }, "is taken"],
  ["uno", { leds: MAX, row: [digits, { pin: "leds.0A", width: 4 }] }, "is one segment"],
])("what cannot work is refused: %#", async (kind, devices, reason) => {
  await expect(rigged(kind, devices)).rejects.toThrow(reason);
});

test("an Uno takes all the chips that the host lets it have beside a matrix or a TM1637", async () => {
  for (const devices of [
    { keys: KEYS, clock: SIX, inputs: chain(8) },
    { clock: SIX, inputs: chain(15) },
  ])
    expect((await rigged("uno", devices)).log).toEqual([]);
});

test("an Uno lends no bank that is in use, and sets up none that is lent", () => {
  const chip = new TestChip("uno");
  const isRefused = (...bytes) => chip.ask(sysex(...bytes)).some(({ type }) => type === "refused");
  const banks = () =>
    Array.from({ length: 20 }, (_, bank) => isRefused(0x34, bank, 0, 0, 0, 0)).filter((no) => !no).length;
  expect([isRefused(0x54, 0, 2, 3), banks(), isRefused(0x36, 0, 1, 1, 0, 0, 4, 5)]).toEqual([false, 15, true]);
  chip.ask([0xff]);
  expect([banks(), isRefused(0x54, 0, 2, 3)]).toEqual([20, true]);
});

test("a switch in a matrix without diodes gets a warning", async () => {
  const rig = await rigged("uno", { keys: KEYS, lever: [toggle, { pin: "keys.R1C1" }] });
  expect(rig.log).toEqual([expect.stringContaining("Fit a diode to every key")]);
});
