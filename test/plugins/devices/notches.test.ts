import { afterEach, beforeEach, expect, jest, test } from "bun:test";
import { signal } from "cockpit";
import { analogSelector, onOffOn, selector, toggle } from "cockpit/devices/switches";
import { makeDevice, play } from "../../support/device.ts";
import { rigged } from "../../support/rigged.ts";

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

/** An aircraft's switch of notches 0 to `top`, which shows each move `late` milliseconds after it. */
function aircraft(device, { top = 3, late = 300, size = 1, name = "wipers" } = {}) {
  const plane = { at: 0, sent: [], state: signal(0) };
  const notch = (way) => () => {
    plane.sent.push(way);
    const at = Math.max(0, Math.min(top, plane.at + way * size));
    plane.at = at;
    setTimeout(() => play(plane.state, at), late);
  };
  const [up, down] = [1, -1].map((way) => Object.assign(notch(way), { command: { name } }));
  device.handle.sends({ up, down, state: () => plane.state.value });
  return plane;
}

function rotary(how, options = {}) {
  const device = makeDevice(selector, { pins: [2, 3, 4, 5], ...options });
  const plane = aircraft(device, how);
  const turn = (...positions) => {
    for (const to of positions) for (const [at, part] of device.parts.entries()) part.closed.value = at === to;
  };
  return { ...device, plane, turn };
}
const settle = () => jest.advanceTimersByTime(20_000);

test.each([
  ["selector", selector, { pins: [2, 3, 4, 5] }, 3, 3],
  ["on-off-on", onOffOn, { pins: [2, 3] }, 2, 2],
  ["analog-selector", analogSelector, { pin: "A0", count: 4 }, 3, 3],
  ["toggle", toggle, { pin: 2, values: [0, 2] }, true, 2],
])("a %s on a board sends as many notches as it takes", async (name, kind, options, to, notches) => {
  const rig = await rigged("uno", { it: [kind, { ...options, sync: "off" }] });
  const plane = aircraft(rig.it);
  rig.wait(100);
  if (name === "analog-selector") rig.it.move(1023);
  else for (const pin of options.pins ?? [2]) rig.chip.ground(pin, pin === (options.pins?.at(-1) ?? 2));
  rig.wait(100);
  settle();
  expect([rig.it.value(), plane.sent]).toEqual([to, Array(notches).fill(1)]);
});

test.each([0, 300, 1900])("a hand that outruns an echo of %p ms ends where it stops", (late) => {
  const { plane, turn, log } = rotary({ late });
  turn(0, 1, 2, 3, 2);
  settle();
  expect(plane.sent.splice(0)).toEqual([1, 1]);
  turn(3, 2);
  settle();
  expect([plane.sent, plane.at, log]).toEqual([[1, -1], 2, []]);
});

test.each([
  ["ignores it", { size: 0 }, [1], "did not move it"],
  ["stops short", { top: 1 }, [1, 1], "did not move it"],
  ["jumps past", { size: 2, top: 9 }, [1, 1], "went past"],
])("it gives up on a simulator that %s", (_, how, sent, reason) => {
  const { plane, turn, log } = rotary(how);
  turn(0, 3);
  settle();
  expect([plane.sent, log]).toEqual([sent, [expect.stringContaining(reason)]]);
});

test("commands that are swapped are sent once", () => {
  const { plane, turn, log } = rotary({ size: -1 });
  plane.at = 1;
  play(plane.state, 1);
  turn(1, 3);
  settle();
  expect([plane.sent, log]).toEqual([[1], [expect.stringContaining("swap")]]);
});

test("a state that glides to its notch is one notch", () => {
  const { plane, turn } = rotary({ late: 1000 });
  turn(0, 1);
  for (let tenths = 1; tenths < 10; tenths++) {
    jest.advanceTimersByTime(100);
    play(plane.state, tenths / 10);
  }
  settle();
  expect(plane.sent).toEqual([1]);
});

test("nothing is sent while the state is unknown, and then it syncs, unless it works the gear", () => {
  for (const [name, sent] of [
    ["wipers", [1, 1]],
    ["gear/lever", []],
  ]) {
    const { plane, turn } = rotary({ name });
    play(plane.state, undefined);
    turn(0, 2);
    settle();
    expect(plane.sent).toEqual([]);
    play(plane.state, 0);
    settle();
    expect(plane.sent).toEqual(sent);
  }
});

test("it stops when its board is lost, and leaves alone what is moved in the simulator", () => {
  const { plane, turn, parts } = rotary();
  turn(0, 1);
  settle();
  play(plane.state, 0);
  settle();
  expect(plane.sent.splice(0)).toEqual([1]);
  turn(3);
  play(parts[0].closed, undefined);
  settle();
  expect(plane.sent).toEqual([1]);
});

test("notches need all three keys, and no other way to send", () => {
  const [up, down, state] = [() => {}, () => {}, () => 0];
  expect(() => makeDevice(toggle, { pin: 2 }).bind({ up, down })).toThrow("Give all three");
  expect(() => makeDevice(toggle, { pin: 2 }).bind({ up, down, state, on: up })).toThrow('Leave out "on"');
  expect(() => makeDevice(onOffOn, { pins: [2, 3], held: [2] }).bind({ up, down, state })).toThrow("cannot be held");
});
