import { expect, test } from "bun:test";
import { derive, signal } from "cockpit";
import { pot } from "cockpit/devices/knobs";
import { onOffOn, selector, toggle } from "cockpit/devices/switches";
import { makeDevice, play } from "../../support/device.ts";
import { until } from "../../support/until.ts";

const sets = (name, state?) => ({ sets: { name, set() {}, state } });
const command = (name, value?) => Object.assign(() => {}, { command: { name, value } });

/** Its look, and its legends from the top down. */
function drawn(kind, options, bound?, id = "device") {
  const { handle, face } = makeDevice(kind, options, id);
  if (bound) handle.sends(bound);
  const { look = "plain", legends = [], firstOnTop } = face();
  return [look, ...(firstOnTop ? legends : legends.toReversed())].join(" ");
}

test.each([
  ["gear/handle", "gear UP DOWN"],
  ["/controls/gear/gear-down", "gear UP DOWN"],
  ["sim/cockpit2/controls/gear_handle_down", "gear UP DOWN"],
  ["flaps/handle", "flaps UP DOWN"],
  ["FLAPS_SET", "flaps UP DOWN"],
  ["engine/throttle", "throttle FULL IDLE"],
  ["sim/cockpit2/engine/actuators/throttle_ratio[1]", "throttle FULL IDLE"],
  ["/controls/engines/engine[0]/propeller-pitch", "propeller HIGH LOW"],
  ["MIXTURE1_SET", "mixture RICH LEAN"],
  ["sim/cockpit2/controls/speedbrake_ratio", "speed-brake IN OUT"],
  ["/controls/gear/brake-parking", "parking-brake OFF SET"],
  ["brakes/parking", "parking-brake OFF SET"],
  ["sim/cockpit2/engine/actuators/cowl_flap_ratio[0]", "plain"],
  ["GEAR_HORN_SILENCE", "plain"],
  ["lights/panel", "plain"],
])("a pot that sets %s is drawn as %s", (name, expected) => {
  expect(drawn(pot, { pin: "A0" }, sets(name))).toBe(expected);
});

test.each([
  ["gearLever", {}, "gear UP DOWN"],
  ["gearLever", { look: "plain" }, "plain"],
  ["gearLever", { legends: ["DN", "UP"] }, "gear UP DN"],
  ["prop", {}, "plain"],
  ["hook", { legends: ["UP", "DOWN"] }, "lever UP DOWN"],
  ["cutoff", { look: "mixture" }, "mixture RICH LEAN"],
])("a toggle called %s with %j is drawn as %s", (id, options, expected) => {
  expect(drawn(toggle, { pin: 2, ...options }, undefined, id)).toBe(expected);
});

test.each([
  ["DOWN", {}, sets("gear/handle")],
  ["UP", { values: [1, 0] }, sets("gear/handle")],
  ["DOWN", {}, { on: command("GEAR_DOWN"), off: command("GEAR_UP") }],
  ["UP", {}, { on: command("GEAR_UP"), off: command("GEAR_DOWN") }],
  ["UP", {}, { on: command("gear/handle", 0), off: command("gear/handle", 1) }],
  ["UP", {}, { on: command("/controls/gear/gear-down", false), off: command("/controls/gear/gear-down", true) }],
  ["UP", {}, { on: command("/controls/gear/gear-down", false) }],
])("a gear switch that is on reads %s, by what it sends, and DOWN stays at the bottom (%#)", (word, options, bound) => {
  const { handle, part, text } = makeDevice(toggle, { pin: 2, ...options });
  handle.sends(bound);
  play(part.closed, true);
  expect([text(), drawn(toggle, { pin: 2, ...options }, bound)]).toEqual([word, "gear UP DOWN"]);
});

test("flaps are UP at the top, from whichever end they are counted", () => {
  const pins = [2, 3, 4, 5];
  expect(drawn(selector, { pins }, sets("flaps/handle"))).toBe("flaps UP 1 2 DOWN");
  expect(drawn(selector, { pins, values: [3, 2, 1, 0] }, sets("flaps/handle"))).toBe("flaps UP 1 2 DOWN");
  expect(drawn(onOffOn, { pins: [2, 3], legends: ["DN", "MVR", "UP"] }, undefined, "flaps")).toBe("flaps UP MVR DN");
  expect(makeDevice(pot, { pin: "A0", range: [1, 0] }, "throttle").face().firstOnTop).toBe(true);
});

test.each([
  [["OFF", "L", "BOTH"], "BOTH", "at BOTH here, but at OFF"],
  [undefined, "position 2", "at position 2 here, but at position 0"],
])("a selector with the legends %j is said to be at %s", (legends, word, difference) => {
  const { handle, parts, text, log } = makeDevice(selector, { pins: [2, 3, 4], legends, sync: "report" });
  handle.sends(
    sets(
      "magnetos",
      derive(() => 0),
    ),
  );
  for (const index of [2, 1, 0]) play(parts[index].closed, index === 2);
  expect([text(), log]).toEqual([word, [`it is ${difference} in the simulator. Move it to match`]]);
});

test.each([
  [["SHUT", "OPEN"], "OPEN here, but SHUT"],
  [undefined, "on here, but off"],
])("a toggle with the legends %j is %s in the simulator", (legends, difference) => {
  const { handle, part, log } = makeDevice(toggle, { pin: 2, legends });
  handle.sends(
    sets(
      "canopy",
      derive(() => 0),
    ),
  );
  play(part.closed, true);
  expect(log).toEqual([`it is ${difference} in the simulator, which is set to match`]);
});

test("a notch that goes the wrong way is told in legends", async () => {
  const state = signal(1);
  const { handle, parts, log } = makeDevice(selector, { pins: [2, 3, 4], legends: ["OFF", "DIM", "BRT"] });
  handle.sends({ up: () => queueMicrotask(() => state.value--), down() {}, state: derive(() => state.value) });
  for (const index of [2, 1, 0]) play(parts[index].closed, index === 2);
  expect(await until(() => log[1])).toStartWith("it is left at OFF in the simulator, and not at BRT");
});

test("a toggle takes two legends, and a look that there is", () => {
  expect(() => makeDevice(toggle, { pin: 2, legends: ["UP"] })).toThrow("two texts, for off and for on");
  expect(() => makeDevice(toggle, { pin: 2, look: "wheel" })).toThrow("gear");
});
