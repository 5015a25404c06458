import { expect, test } from "bun:test";
import { encoder, pot } from "cockpit/devices/knobs";
import { analogButtons, analogSelector, button, onOffOn, selector, toggle } from "cockpit/devices/switches";
import { gated } from "../../../plugins/boards/firmata/wiring/stock_filters.ts";
import { makeDevice, play, recorder } from "../../support/device.ts";

test.each([
  ["button", button, { pin: 2 }, 1],
  ["toggle", toggle, { pin: 2 }, 1],
  ["on-off-on", onOffOn, { pins: [2, 3] }, 2],
  ["selector", selector, { pins: [2, 3, 4] }, 3],
  ["encoder", encoder, { pins: [2, 3], button: 4 }, 2],
])("every contact of a %s gets its debounce", (_, kind, options, count) => {
  const { parts } = makeDevice(kind, { ...options, debounce: 6 });
  expect(parts.map(({ debounce }) => debounce)).toEqual(new Array(count).fill(6));
});

const presses = ({ action }) => ({ press: [0, 1, 2].map(action), release: [0, 1, 2].map(action) });
const sets = ({ control }) => ({ sets: control() });

test.each([
  ["buttons on a ladder", analogButtons, { count: 3 }, presses, 1023, 341, [1]],
  ["a selector on a ladder", analogSelector, { count: 4, sync: "off" }, sets, 341, 1023, [3]],
  ["a pot with notches", pot, { notches: 3, sync: "off" }, sets, 200, 500, [0.5]],
  ["a plain pot", pot, { sync: "off" }, sets, 500, 1023, [1]],
])("%s: no stray reading sends anything, and a real move does", (_, kind, options, binding, rest, moved, last) => {
  const { bind, part } = makeDevice(kind, { pin: "A0", ...options });
  const recording = recorder();
  bind(binding(recording));
  const take = gated((counts) => play(part.reading, { counts }), part);
  const stay = (counts, readings) => Array.from({ length: readings }, () => take(counts));
  stay(rest, 30);
  for (let stray = 0; stray <= 1023; stray++) {
    take(stray);
    stay(rest, 2 + (stray % 25));
  }
  expect(recording.sent).toEqual([]);
  stay(moved, 30);
  expect(recording.sent.slice(-1)).toEqual(last);
});
