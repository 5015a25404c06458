import { afterEach, expect, jest, test } from "bun:test";
import { signal } from "cockpit";
import { meter, servo, stepper } from "cockpit/devices/gauges";
import { releasedImage } from "../../support/chip.ts";
import { fly, rig } from "../../support/cockpit.ts";
import { openLive } from "../../support/dashboard.ts";
import { makeDevice } from "../../support/device.ts";
import { rigged } from "../../support/rigged.ts";

afterEach(() => jest.useRealTimers());

const COILS = [4, 5, 6, 7];
const DRIVER = { motor: "step-dir", pins: [4, 5, 6], stepsPerTurn: 720, speed: 900, acceleration: 9000 };

async function showing(kind, options, start, how) {
  const board = await rigged("uno", { needle: [kind, options] }, how);
  const value = signal(start);
  board.needle.handle.shows(() => value.value);
  return { ...board, value };
}

/** Moves the needle while the emulated driver is deaf to its enable pin, as if the motor had stalled. */
function slip(board, from, to) {
  const { drive } = board.chip;
  board.value.value = from;
  board.wait(1300);
  board.chip.drive = (pin) => pin === 6 || drive.call(board.chip, pin);
  board.value.value = to;
  board.wait(400);
  board.chip.drive = drive;
}

test.each([
  ["1.2", 120],
  ["1.2", 80],
  ["1.1", 120],
  ["1.1", 80],
])("on firmware %s, a needle that slipped to %p is sent home and shows 100 again", async (version, slipped) => {
  const board = await showing(
    stepper,
    { ...DRIVER, range: [0, 315] },
    0,
    version === "1.1" ? { hex: releasedImage() } : {},
  );
  jest.useFakeTimers();
  slip(board, slipped, 100);
  expect(board.needle.read()).toBe(slipped);
  board.needle.controls.trim.set(100 - slipped);
  board.wait(300);
  expect(board.needle.read()).toBe(100);
  board.needle.commands.home();
  for (let tenths = 0; tenths < 21; tenths++) {
    board.wait(100);
    jest.advanceTimersByTime(100);
  }
  expect([board.needle.read(), board.needle.controls.trim.state.value, board.log]).toEqual([100, 0, []]);
});

test("a card that slipped finds its sensor again, and does not go through its turns once more", async () => {
  const board = await showing(stepper, { ...DRIVER, sensor: 8, wrap: true }, 0);
  board.wait(600);
  for (const heading of [120, 240, 0, 120, 240, 0]) {
    board.value.value = heading;
    board.wait(100);
  }
  slip(board, 50, 30);
  expect(board.needle.read()).toBe(770);
  board.needle.commands.home();
  board.wait(1200);
  expect([board.needle.read(), board.log]).toEqual([750, []]);
});

test("firmware 1.1 cannot find a sensor again, and the log says so", async () => {
  const board = await showing(stepper, { ...DRIVER, sensor: 8, wrap: true }, 0, { hex: releasedImage() });
  board.needle.commands.home();
  board.wait(20);
  expect(board.log).toEqual([expect.stringContaining("needs firmware 1.2")]);
});

test.each([
  ["servo", servo, { pin: 3, minPulse: 1000, maxPulse: 2000 }, "pulse", 1550, 2000],
  ["meter", meter, { pin: 3 }, "duty", 0.55, 1],
  ["stepper", stepper, { pins: COILS, sweep: 300 }, "degrees", 155, 300],
])("a %s is trimmed, but never beyond its travel", (_, kind, options, key, byFive, end) => {
  const { handle, part, controls } = makeDevice(kind, options);
  handle.shows(() => 0.5);
  const seen = [5, Number.NaN, 1e9].map((offset) => {
    controls.trim.set(offset);
    return part[key].value;
  });
  expect(seen).toEqual([byFive, byFive, end]);
});

test.each([
  ["servo", servo, { pin: 3, minPulse: 1000, maxPulse: 2000 }, 1500, 1500],
  ["meter", meter, { pin: 3 }, 0.5, 0],
  ["stepper", stepper, { ...DRIVER, sweep: 90 }, 45, 0],
  ["stepper that cannot home", stepper, { ...DRIVER, sweep: 90, home: "none" }, 0, 0],
])("a %s rests in the middle, and as near as its board can with no host", async (_, kind, options, rest, safe) => {
  const board = await showing(kind, { ...options, range: [-1, 1], rest: 0 }, 1);
  const near = (to) => expect(Math.abs(board.needle.read() - to)).toBeLessThanOrEqual(to / 100);
  board.wait(600);
  expect(board.needle.read()).toBeGreaterThan(rest * 1.2);
  board.value.value = undefined;
  board.wait(300);
  near(rest);
  board.value.value = 1;
  board.wait(100);
  board.chip.wait(3000);
  near(safe);
});

test("a rest that is off the scale is refused", () => {
  expect(() => makeDevice(servo, { pin: 3, rest: 50 })).toThrow("its scale is 0 to 1");
});

test("the dashboard trims and homes, and a trim outlasts a reload", async () => {
  const text = `sim.use = "demo"
boards.main = { kind = "uno", port = "virtual" }
[devices]
x = { kind = "stepper", board = "main", pins = [4, 5, 6, 7], range = [0, 315], rest = 100 }
`;
  const cockpit = fly([], rig(text));
  await cockpit.connected();
  const live = await openLive(cockpit);
  expect(live.told.layout.devices[0].can).toMatchObject({ home: true, trim: true });
  for (const by of [1, 1, 1, -1]) live.send("trim", { id: "x", by });
  await live.until(({ devices }) => devices.x.trim === 2 && devices.x.measured === 102);
  await cockpit.save("cockpit.toml", `${text}y = { kind = "lamp", board = "main", pin = 9 }\n`);
  await live.until(({ devices }) => devices.y);
  expect(live.told.devices.x.trim).toBe(2);
  live.send("home", { id: "x" });
  await live.until(({ devices }) => devices.x.measured < 50);
  await live.until(({ devices }) => devices.x.trim === 0 && devices.x.measured === 100);
  live.send("home", { id: "y" });
  await live.until(({ refusal }) => refusal === '"y" has no zero to find');
});

test("the test of a stepper of 100 turns takes it one turn from its zero", () => {
  const { test: sweep, value } = makeDevice(stepper, {
    pins: COILS,
    sweep: 36_000,
    range: [-5000, 5000],
    home: "none",
  });
  const seen = [0, 0.5, 1].map((progress) => {
    sweep.at(progress);
    return value();
  });
  expect(seen).toEqual([0, 100, 0]);
});
