import { afterEach, beforeEach, expect, jest, test } from "bun:test";
import { button, onOffOn } from "cockpit/devices/switches";
import { makeDevice, play, recorder } from "../../support/device.ts";

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

/** MOTOR, NORM and IGN, of which the last springs back. It is held there for a second. */
function heldAtIgnition(stays, ready = true) {
  const device = makeDevice(onOffOn, { pins: [2, 3], held: [2] });
  const { sent, control } = recorder();
  const sets = control();
  const set = (value) => device.simReady.value && sets.set(value);
  device.handle.sends({ sets: { set, hold: (value) => (stays && set(value) ? () => {} : undefined) } });
  play(device.simReady, ready);
  play(device.parts[0].closed, false);
  play(device.parts[1].closed, false, true);
  jest.advanceTimersByTime(1000);
  return { ...device, sent, ignition: device.parts[1].closed };
}

test("a held position that stays by itself is one press and one release", () => {
  const { sent, ignition } = heldAtIgnition(true);
  play(ignition, false);
  jest.advanceTimersByTime(1000);
  expect(sent).toEqual([2, 1]);
});

test("a held setting that may spring back by itself is written 20 times a second", () => {
  expect(heldAtIgnition(false).sent).toEqual(new Array(21).fill(2));
});

test("a held position is let go once when its board is lost, or the cockpit ends", () => {
  const lost = heldAtIgnition(true);
  play(lost.ignition, undefined);
  expect(lost.sent).toEqual([2, 1]);
  const ended = heldAtIgnition(true);
  for (const { end } of [lost, ended]) end();
  expect([lost.sent, ended.sent]).toEqual([
    [2, 1],
    [2, 1],
  ]);
});

test("what is held down before the simulator is ready is pressed once when it is", () => {
  const { sent, simReady } = heldAtIgnition(true, false);
  play(simReady, true);
  jest.advanceTimersByTime(1000);
  expect(sent).toEqual([2]);

  const device = makeDevice(button, { pin: 2 });
  const heard = [];
  const hear = (word) => device.simReady.value && heard.push(word);
  const hold = () => (hear("down") ? () => hear("up") : undefined);
  device.handle.sends({ hold: Object.assign(() => hear("tap"), { hold }) });
  play(device.simReady, false);
  play(device.part.closed, false, true);
  play(device.simReady, true);
  jest.advanceTimersByTime(1000);
  play(device.part.closed, false);
  expect(heard).toEqual(["down", "up"]);
});
