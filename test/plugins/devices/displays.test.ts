import { afterEach, expect, jest, test } from "bun:test";
import { derive, signal } from "cockpit";
import { digits, lcd } from "cockpit/devices/displays";
import { dimmer } from "cockpit/devices/lamps";
import { fly, rig } from "../../support/cockpit.ts";
import { makeDevice, play } from "../../support/device.ts";

afterEach(() => jest.useRealTimers());

const read = (source) => derive(() => source.value);

test("a fixed text reaches the emulated digits and LCD with nothing bound", async () => {
  const cockpit = fly(
    [],
    rig(`sim.use = "demo"
boards.main = { kind = "mega", port = "virtual" }
[devices]
chip = { kind = "max7219", board = "main", data = 4, clock = 5, load = 6 }
window = { kind = "digits", board = "main", pin = "chip.0", width = 4, text = "+1-E" }
glass = { kind = "lcd", board = "main", text = ["COLD", "AND DARK"] }
`),
  );
  await cockpit.connected();
  await cockpit.reaches(({ devices }) => devices.window.measured === "+1-E");
  await cockpit.reaches(({ devices }) => devices.glass.measured === "COLD\nAND DARK");
});

test.each([
  ["digits", digits, { pin: 2, width: 3 }, "8.8.8."],
  ["an LCD", lcd, { columns: 3, rows: 2 }, "███\n███"],
])("on %s a fixed text wins over a value, and it and the lamp test need power", (_, kind, options, allLit) => {
  const device = makeDevice(kind, { ...options, text: "---", powerAbove: 20 });
  device.simReady.value = false;
  expect(device.value()).toBe("---");
  const [volts, testing] = [signal(), signal(false)];
  const shows = derive(() => 5);
  device.bind({ shows: kind === lcd ? [shows] : shows, power: read(volts), test: read(testing) });
  expect(device.value()).toBeUndefined();
  play(volts, 28);
  expect(device.value()).toBe("---");
  play(testing, true);
  expect(device.value()).toBe(allLit);
  play(volts, 0);
  expect([device.value(), device.log]).toEqual([undefined, []]);
  expect(() => makeDevice(kind, { ...options, text: "LONG" })).toThrow("Shorten");
});

test("the lamp test takes a dimmer to the top of its calibration, even with no value", () => {
  const calibration = [
    [0, 0],
    [1, 60],
  ];
  const { bind, part } = makeDevice(dimmer, { pin: 3, calibration });
  const [power, testing] = [signal(true), signal(true)];
  bind({ shows: derive(() => undefined), power: read(power), test: read(testing) });
  expect(part.duty.value).toBe(0.6);
  play(power, false);
  expect(part.duty.value).toBeUndefined();
});

test.each([
  [{ width: 5, plus: true, zeros: true }, [700, -700, 0, 12000], ["+0700", "-0700", "+0000", "-----"]],
  [{ width: 3, wrap: 360, zeros: true }, [-2, 359.7, 360, 725, -0.2], ["358", "000", "000", "005", "000"]],
  [
    { width: 5, decimals: 3, dropLeading: true },
    [123.155, Math.fround(108.05), "123.155", 9.5, -123.155],
    ["23.155", "08.050", "23.155", "9.500", "-----"],
  ],
])("digits with %j", (options, values, texts) => {
  const device = makeDevice(digits, { pin: 2, ...options });
  const shown = values.map((value) => {
    device.handle.shows(() => value);
    return device.value();
  });
  expect(shown).toEqual(texts);
});

test("digits have the points of the compass, a plus and every dash", () => {
  const { part } = makeDevice(digits, { pin: 2, width: 8, text: "NESW+-–−" });
  // The MAX7219's order with no decoding: the point, and then A to G.
  expect(part.patterns.value).toEqual([0b0010101, 0b1001111, 0b1011011, 0b0101011, 0b0110001, 1, 1, 1]);
});

test("digits blink, but not in the lamp test", () => {
  jest.useFakeTimers();
  const { bind, part } = makeDevice(digits, { pin: 2, width: 1, blink: 2 });
  const testing = signal(false);
  bind({ shows: derive(() => 1), test: read(testing) });
  const litShare = () =>
    Array.from({ length: 100 }, () => jest.advanceTimersByTime(10) && part.patterns.value[0]).filter(Boolean).length;
  expect(litShare()).toBeWithin(48, 53);
  play(testing, true);
  expect(litShare()).toBe(100);
});
