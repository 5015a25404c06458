import { afterEach, beforeEach, expect, jest, test } from "bun:test";
import { defineDevice, derive } from "cockpit";
import { servo } from "cockpit/devices/gauges";
import { encoder, pot } from "cockpit/devices/knobs";
import { button, onOffOn, toggle } from "cockpit/devices/switches";
import { tilt } from "cockpit/devices/tilt";
import { holder } from "cockpit/lib/devices";
import { makeDevice, play, recorder } from "../../support/device.ts";

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test("what any kind of device holds down is let go as the cockpit ends", () => {
  const { sent, action } = recorder();
  const create = (_, context) => ({ handle: holder(context) });
  const { handle, end } = makeDevice(defineDevice({ name: "grip", description: "holds", options: {}, create }), {});
  handle(Object.assign(action("tap"), { hold: () => action("let go") }));
  end();
  expect(sent).toEqual(["let go"]);
});

test.each([
  ["the cockpit ends", ({ end }) => end()],
  ["its board is lost", ({ part }) => play(part.closed, undefined)],
])("a button that is down as %s is released, and that is no short press", (_, interrupt) => {
  const { sent, action, control } = recorder();
  const device = makeDevice(button, { pin: 2 });
  device.handle.sends({ press: action("press"), long: action("long"), release: action("release"), sets: control() });
  play(device.part.closed, false, true);
  interrupt(device);
  jest.advanceTimersByTime(2000);
  expect(sent).toEqual([1, 0, "release"]);
});

test("a pot and a tilt hand their axes back when their board is lost", () => {
  const { sent, action } = recorder();
  const axis = (name) => ({ set() {}, release: action(name) });
  const lever = makeDevice(pot, { pin: "A0" });
  const column = makeDevice(tilt, {});
  lever.handle.sends({ sets: axis("rudder") });
  column.handle.sends({ pitch: axis("pitch"), roll: axis("roll") });
  play(lever.part.reading, { counts: 500 });
  for (let sample = 0; sample < 600; sample++) play(column.part.sample, { raw: column.part.twin.value, seconds: 0.01 });
  expect(sent).toEqual([]);
  play(lever.part.reading, undefined);
  play(column.part.sample, undefined);
  expect(sent.sort()).toEqual(["pitch", "roll", "rudder"]);
});

test("a starter that is found held is not sent, reported or marked as differing", () => {
  const { sent, control } = recorder();
  const { handle, parts, log, differs } = makeDevice(onOffOn, { pins: [2, 3], held: [2] });
  handle.sends({ sets: control(derive(() => 0)) });
  play(parts[0].closed, false);
  play(parts[1].closed, true);
  expect([sent, log, differs()]).toEqual([[], [], false]);
});

test("an encoder's button that is down as its board connects does nothing", () => {
  const { sent, action } = recorder();
  const { handle, parts } = makeDevice(encoder, { pins: [2, 3], button: 4 });
  handle.sends([{}, {}], { press: action("press") });
  play(parts[1].closed, true, undefined, true);
  expect([sent, handle.mode.value]).toEqual([[], 0]);
});

test("a switch is not flipped while the simulator's is unknown", () => {
  const { sent, action } = recorder();
  const { handle, part } = makeDevice(toggle, { pin: 2 });
  handle.sends({ toggle: action("toggle"), state: () => undefined });
  play(part.closed, false, true, false);
  expect(sent).toEqual([]);
});

test("a servo parks at its lowest value, and no calibration takes it past its pulses", () => {
  const limits = { pin: 2, minPulse: 1000, maxPulse: 2000 };
  expect(
    [
      [0, 1],
      [1, 0],
    ].map((range) => makeDevice(servo, { ...limits, range }).part.park),
  ).toEqual([1000, 2000]);
  for (const pulse of [999, 2001])
    expect(() =>
      makeDevice(servo, {
        ...limits,
        calibration: [
          [0, 1500],
          [1, pulse],
        ],
      }),
    ).toThrow("outside 1000 to 2000");
});

test("a switch may not send a number that its control does not take", () => {
  const { handle } = makeDevice(onOffOn, { pins: [2, 3] });
  expect(() => handle.sends({ sets: { set() {}, range: [0, 1] } })).toThrow("it would send 2");
});
