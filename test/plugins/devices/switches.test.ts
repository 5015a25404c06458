import { afterEach, beforeEach, expect, jest, test } from "bun:test";
import { derive, signal } from "cockpit";
import { analogButtons, analogSelector, button, onOffOn, selector, toggle } from "cockpit/devices/switches";
import { makeDevice, play, recorder } from "../../support/device.ts";

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

function boundToggle(options, keys = ["on", "off"]) {
  const device = makeDevice(toggle, { pin: 2, ...options });
  const state = signal();
  const sent = [];
  device.handle.sends({
    ...Object.fromEntries(keys.map((key) => [key, () => sent.push(key)])),
    state: derive(() => state.value),
  });
  return { ...device, state, sent };
}

test("a button that is down at connection does nothing, and one that is lost while down is released", () => {
  const { handle, part } = makeDevice(button, { pin: 2 });
  const sent = [];
  handle.sends({ press: () => sent.push("press"), release: () => sent.push("release") });
  play(part.closed, true, false);
  expect(sent).toEqual([]);
  play(part.closed, true, false, true, undefined, true, false);
  expect(sent).toEqual(["press", "release", "press", "release"]);
});

test("an action that throws or rejects does not stop the next one", async () => {
  const { handle, part, log } = makeDevice(button, { pin: 2 });
  let presses = 0;
  handle.sends({ press: () => Promise.reject(new Error(`press ${++presses}`)), release: () => null.x });
  play(part.closed, false, true, false, true, false);
  await Promise.resolve();
  expect([presses, log.length]).toEqual([2, 1]);
});

test.each([
  ["panel", true, false, ["on"]],
  ["panel", false, true, ["off"]],
  ["panel", true, true, []],
  ["report", true, false, []],
  ["off", true, false, []],
])("sync %p, with the switch %p and the simulator %p, sends %j", (sync, here, there, expected) => {
  for (const boardFirst of [true, false]) {
    const { part, state, sent, log } = boundToggle({ sync });
    const steps = [() => play(part.closed, here), () => play(state, there)];
    for (const step of boardFirst ? steps : steps.reverse()) step();
    expect(sent).toEqual(expected);
    expect(log).toHaveLength(sync !== "off" && here !== there ? 1 : 0);
  }
});

test("a switch does not fight a change made in the simulator", () => {
  const { part, state, sent } = boundToggle({ invert: true });
  play(part.closed, false);
  play(state, 1, 0);
  expect(sent).toEqual([]);
  play(part.closed, true, false);
  expect(sent).toEqual(["off", "on"]);
});

test("flips that outrun the simulator's echo still end in step", () => {
  const { part, state, sent } = boundToggle({}, ["toggle"]);
  play(state, false);
  play(part.closed, false, true, false);
  play(state, true);
  play(part.closed, true);
  expect(sent).toEqual(["toggle", "toggle", "toggle"]);
});

test("a flip is not sent when the simulator is there already", () => {
  const { part, state, sent } = boundToggle({ sync: "off" }, ["toggle"]);
  play(state, true);
  play(part.closed, false, true);
  expect(sent).toEqual([]);
});

test.each([
  [{ onn: () => {} }, 'no "onn"'],
  [{ on: "GEAR_DOWN" }, "must be an action"],
  [{ toggle: () => {} }, 'needs "state"'],
])("the binding %p is refused", (actions, message) => {
  expect(() => makeDevice(toggle, { pin: 2 }).handle.sends(actions)).toThrow(message);
});

test("a gear lever reports unless it is told otherwise, and says that it differs", () => {
  const { handle, part, differs } = makeDevice(toggle, { pin: 2 }, "landingGear");
  const { sent, control } = recorder();
  handle.sends({ sets: control(derive(() => 1)) });
  play(part.closed, false);
  expect([sent, differs()]).toEqual([[], true]);
});

test("a switch sets its two values, and goes by the nearer one", () => {
  const { handle, part } = makeDevice(toggle, { pin: 2, values: [6, 7] });
  const { sent, control } = recorder();
  handle.sends({ sets: control(derive(() => 6)) });
  play(part.closed, false, true, false);
  expect(sent).toEqual([7, 6]);
});

function boundButton(options, keys) {
  const device = makeDevice(button, { pin: 2, ...options });
  const { sent, action } = recorder();
  device.handle.sends(Object.fromEntries(keys.map((key) => [key, action(key)])));
  play(device.part.closed, false);
  const pressFor = (milliseconds, end = false) => {
    play(device.part.closed, true);
    jest.advanceTimersByTime(milliseconds);
    play(device.part.closed, end);
    jest.advanceTimersByTime(2000);
    return sent.splice(0);
  };
  return { ...device, pressFor };
}

test("a short press and a long one each send only their own action", () => {
  const { pressFor } = boundButton({}, ["press", "long", "release"]);
  expect([pressFor(700), pressFor(900)]).toEqual([
    ["press", "release"],
    ["long", "release"],
  ]);
});

test("a button repeats after its delay, and stops when it is let go", () => {
  const { pressFor } = boundButton({ repeat: true }, ["press"]);
  expect([pressFor(700).length, pressFor(1250).length]).toEqual([1, 6]);
});

test("a held action is held where the simulator can, and repeated at a pace where it cannot", () => {
  expect(boundButton({}, ["hold"]).pressFor(220)).toHaveLength(5);
  const { handle, part } = makeDevice(button, { pin: 2 });
  const { sent, action } = recorder();
  handle.sends({ hold: Object.assign(action("tap"), { hold: () => action("begin")() && action("end") }) });
  play(part.closed, false, true);
  jest.advanceTimersByTime(500);
  play(part.closed, undefined);
  expect(sent).toEqual(["begin", "end"]);
});

test("each push of a latching button is a press and a release, but finding it pushed in is not", () => {
  const { pressFor, part } = boundButton({ latching: true }, ["press", "release"]);
  for (const apart of [1000, 10]) expect(pressFor(apart)).toEqual(["press", "release", "press", "release"]);
  play(part.closed, undefined);
  expect(pressFor(1000, true)).toEqual([]);
});

function boundSelector(kind, options, count, state) {
  const device = makeDevice(kind, options);
  const { sent, action } = recorder();
  device.handle.sends({ positions: Array.from({ length: count }, (_, position) => action(position)), state });
  /** Closes just these contacts, for a time. */
  const close = (closed, milliseconds = 0) => {
    for (const [index, part] of device.parts.entries()) part.closed.value = closed.includes(index);
    jest.advanceTimersByTime(milliseconds);
  };
  const rest = (...readings) => play(device.part.reading, ...readings.map((counts) => ({ counts })));
  return { ...device, sent, close, rest };
}

test("a rotary switch that breaks before it makes, or makes before it breaks, sends each position once", () => {
  const { close, sent } = boundSelector(selector, { pins: [2, 3, 4] }, 3);
  for (const closed of [[0], [], [1], [1, 2], [2], [], [2]]) close(closed, 400);
  expect(sent).toEqual([1, 2]);
});

test("an unwired position is not seen on the way between two others, and is when the switch stays there", () => {
  const { close, sent } = boundSelector(onOffOn, { pins: [2, 3], invert: true }, 3);
  close([0]);
  close([], 100);
  close([1], 400);
  close([], 400);
  expect(sent).toEqual([0, 1]);
});

test.each([
  [[], 0, [1]],
  [[1], 1, [2]],
  [[], 1, []],
])("sync with contacts %j closed and the simulator at %p sends %j", (closed, there, expected) => {
  const { close, sent } = boundSelector(onOffOn, { pins: [2, 3] }, 3, () => there);
  close(closed, 400);
  expect(sent).toEqual(expected);
});

test("a switch on a ladder ignores the levels that it passes, and its starter is held but never synced", () => {
  const { rest, sent, part } = boundSelector(analogSelector, { pin: "A0", count: 5, held: [4] }, 5, () => 0);
  rest(1023);
  expect(sent).toEqual([]);
  rest(767, 511, 380, 380, 380, 258, 254, 256);
  expect(sent.splice(0)).toEqual([1]);
  rest(1020, 1023, 1022);
  jest.advanceTimersByTime(120);
  play(part.reading, undefined);
  jest.advanceTimersByTime(500);
  expect(sent).toEqual([4, 4, 4]);
});

test("buttons on a ladder are pressed and released one at a time", () => {
  const { handle, part } = makeDevice(analogButtons, { pin: "A0", count: 3 });
  const { sent, action } = recorder();
  handle.sends([0, 1, 2].map((index) => ({ press: action(`+${index}`), release: action(`-${index}`) })));
  for (const counts of [1023, 682, 1023, 0, 341, 1023]) play(part.reading, { counts }, { counts }, { counts });
  expect(sent).toEqual(["+2", "-2", "+0", "-0", "+1", "-1"]);
});

test("a long press has its own release, but not when the board is lost", () => {
  const { pressFor, part } = boundButton({ longReleaseAfter: 350 }, ["press", "release", "longRelease"]);
  expect([pressFor(300), pressFor(400)].map(String)).toEqual(["press,release", "press,longRelease"]);
  play(part.closed, true);
  jest.advanceTimersByTime(400);
  play(part.closed, undefined, false);
  expect(pressFor(0).slice(0, 2)).toEqual(["press", "release"]);
});

test("a long press repeats, and `pressAtOnce` sends the press before it", () => {
  const repeating = boundButton({ repeat: true }, ["press", "long"]);
  expect([repeating.pressFor(700), repeating.pressFor(950)]).toEqual([["press"], ["long", "long"]]);
  const atOnce = boundButton({ pressAtOnce: true }, ["press", "long"]);
  expect([atOnce.pressFor(700), atOnce.pressFor(950)]).toEqual([["press"], ["press", "long"]]);
});
