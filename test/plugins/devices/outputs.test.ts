import { afterEach, beforeEach, expect, jest, test } from "bun:test";
import { derive, signal } from "cockpit";
import { callback, digits, lcd } from "cockpit/devices/displays";
import { servo, tachometer } from "cockpit/devices/gauges";
import { lamp } from "cockpit/devices/lamps";
import { fill } from "../../../plugins/devices/displays/format.ts";
import { makeDevice, play } from "../../support/device.ts";

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test("a lamp whose function reads an unknown value is off, whatever the function would make of it", () => {
  const { handle, part } = makeDevice(lamp, { pin: 2 });
  const raw = signal();
  const oil = derive(() => raw.value);
  handle.shows(() => !(oil.value >= 10));
  expect(part.on.value).toBeUndefined();
  raw.value = 0;
  expect(part.on.value).toBe(true);
  raw.value = undefined;
  expect(part.on.value).toBeUndefined();
});

test("a function that throws is reported once, leaves its output safe, and may recover", () => {
  const { handle, part, log } = makeDevice(lamp, { pin: 2 });
  const count = signal(0);
  handle.shows(() => {
    if (count.value < 3) throw new Error(`bad ${count.value}`);
    return true;
  });
  const seen = [0, 1, 2, 3].map((value) => {
    count.value = value;
    return part.on.value;
  });
  expect(seen).toEqual([undefined, undefined, undefined, true]);
  expect(log).toEqual([expect.stringMatching(/outputs\.test\.ts:\d+: bad 0/)]);
});

test.each([
  [50, 35],
  [-3, 0],
  [500, 77],
  [Number.NaN, undefined],
  [undefined, undefined],
])("a tachometer at %p percent is driven at %p Hz", (percent, hertz) => {
  const { handle, part } = makeDevice(tachometer, {});
  handle.shows(() => percent);
  expect(part.hertz.value).toBe(hertz);
});

/** What a device's part is given for each value in turn. */
function seen(kind, options, read, values) {
  const device = makeDevice(kind, { pin: 2, ...options });
  const source = signal();
  device.handle.shows(() => source.value);
  return values.map((value) => {
    source.value = value;
    return read(device);
  });
}

test.each([
  [{ equals: 0.1 }, [Math.fround(0.1), 0.2, 0], [true, false, false]],
  [{ equals: "ON" }, ["ON", "ON ", "OFF"], [true, true, false]],
  [{ equals: true }, [true, 1, false, 0], [true, true, false, false]],
  [{ equals: false }, [true, 0, undefined], [false, true, undefined]],
  [{ range: [0.4, 0.7] }, [0.3, Math.fround(0.7), 0.5, 0.8], [false, true, true, false]],
  [{ range: [0.4, 0.7], invert: true }, [0.3, 0.5, undefined], [true, false, undefined]],
])("a lamp with %j", (options, values, lit) => {
  expect(seen(lamp, options, ({ part }) => part.on.value, values)).toEqual(lit);
});

test("a lamp needs its bus, lights for the lamp test, and blinks only when its value lights it", () => {
  const { handle, part } = makeDevice(lamp, { pin: 2, blink: 2, powerAbove: 20 });
  const [value, volts, testing] = [signal(), signal(28), signal(true)];
  handle.shows(() => value.value, { power: () => volts.value, test: () => testing.value });
  const litShare = () =>
    Array.from({ length: 100 }, () => jest.advanceTimersByTime(10) && part.on.value).filter(Boolean).length;
  expect(litShare()).toBe(100);
  play(volts, 19);
  expect(litShare()).toBe(0);
  play(testing, false);
  play(volts, 28);
  play(value, 1);
  expect(litShare()).toBeWithin(48, 53);
});

test("a calibration is followed between its points, held beyond them, and may run backwards", () => {
  const pulses = (options, values) => seen(servo, options, ({ part }) => part.pulse.value, values);
  expect(
    pulses(
      {
        calibration: [
          [100, 2000],
          [0, 1000],
          [20, 1600],
        ],
      },
      [-5, 10, 60, 999, "text"],
    ),
  ).toEqual([1000, 1300, 1800, 2000, undefined]);
  expect(pulses({ range: [1, 0] }, [0, 1])).toEqual([2400, 544]);
});

test.each([
  [{ width: 6, decimals: 3, scale: 0.001 }, [118005, 1180050], ["118.005", "------"]],
  [{ width: 4, zeros: true }, [77, -7, -0.2], ["0077", "-007", "0000"]],
  [{ width: 4 }, ["1.2.3", "Err", undefined], ["1.2.3", "ERR", undefined]],
  [{ width: 5, decimals: 2, truncate: true }, [118.025, 118.175, Math.fround(118.1)], ["118.02", "118.17", "118.10"]],
  [{ width: 5, decimals: 2 }, [118.025, 118.175, Math.fround(118.175)], ["118.03", "118.18", "118.18"]],
  [{ width: 2, truncate: true }, [59.7, 59.999, -1.9, -0.9], ["59", "59", "-1", "0"]],
  [{ width: 8, truncate: true }, [16777215, 1e21], ["16777215", "--------"]],
  [{ width: 3 }, ["1234", "  12", "251.000", "1.234", "ABCD"], ["---", "12", "251.", "1.23", "ABC"]],
])("digits with %j", (options, values, texts) => {
  expect(seen(digits, options, ({ value }) => value(), values)).toEqual(texts);
});

test("an LCD's fields are padded, rounded and scaled, and its rows are cut to the glass", () => {
  expect(fill("{5}|{03}|{7.3*0.001}|{}|{2}|{3}", [1234.6, 7, 118005, "x", 100, undefined])).toBe(
    " 1235|007|118.005|x|--|---",
  );
  const { handle, part } = makeDevice(lcd, { columns: 4 });
  handle.shows(() => "é°\t漢long\nb\nthird");
  expect(part.text.value).toBe("e\xdf??b   ");
});

test("every COM channel is shown as its kHz say, though it comes as a 32-bit float", () => {
  const channels = Array.from({ length: 3800 }, (_, index) => String(118_000 + 5 * index));
  const megahertz = channels.map((kilohertz) => Math.fround(kilohertz / 1000));
  for (const [decimals, truncate] of [
    [2, true],
    [3, true],
    [3, false],
  ]) {
    const expected = channels.map((text) => `${text.slice(0, 3)}.${text.slice(3, 3 + decimals)}`);
    expect(seen(digits, { width: 6, decimals, truncate }, ({ value }) => value(), megahertz)).toEqual(expected);
    expect(megahertz.map((value) => fill(`{.${decimals}}`, [value], truncate))).toEqual(expected);
  }
});

test("an LCD bound in a rig cuts decimals off if it is told to, and never the digits of a whole number", () => {
  const { bind, value } = makeDevice(lcd, { columns: 7, format: ["{6.2}", "ALT {}"], truncate: true });
  bind({ shows: [derive(() => 118.025), derive(() => 12500)] });
  expect(value()).toBe("118.02\nALT ---");
});

test.each([
  [0, [0, 0.1, -1, false, true, undefined, "off"], [false, true, false, false, true, false, false]],
  [20, [20, 20.5, true, false], [false, true, true, false]],
])("with powerAbove at %p, a supply of %j lights a lamp and its test: %j", (powerAbove, supplies, lit) => {
  for (const testing of [false, true]) {
    const { handle, part } = makeDevice(lamp, { pin: 2, powerAbove });
    const supply = signal();
    handle.shows(() => !testing, { power: () => supply.value, test: () => testing });
    const seen = supplies.map((volts) => {
      supply.value = volts;
      return part.on.value === true;
    });
    expect(seen).toEqual(lit);
  }
});

test.each([3, -0.8])("a gauge with no range says so when it is given %p", (value) => {
  const { handle, part, log } = makeDevice(servo, { pin: 2 });
  handle.shows(() => value);
  expect([part.pulse.value, log]).toEqual([value > 0 ? 2400 : 544, [expect.stringContaining('Give it a "range"')]]);
});

test("a callback gets each change of a number or a text, and its loss", () => {
  const calls = [];
  const device = makeDevice(callback, { run: (value) => calls.push(value) });
  const source = signal();
  device.handle.shows(() => source.value);
  play(source, 1, 1, "text", undefined);
  expect(calls).toEqual([1, "text", undefined]);
});
