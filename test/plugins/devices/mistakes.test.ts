// Options and bindings that are each valid, and together cannot do what they say.
import { expect, test } from "bun:test";
import { derive } from "cockpit";
import { digits, lcd } from "cockpit/devices/displays";
import { servo, stepper } from "cockpit/devices/gauges";
import { encoder, pot } from "cockpit/devices/knobs";
import { lamp } from "cockpit/devices/lamps";
import { analogButtons, button, onOffOn } from "cockpit/devices/switches";
import { tilt } from "cockpit/devices/tilt";
import { command, rig } from "../../support/cockpit.ts";
import { makeDevice } from "../../support/device.ts";

const act = () => {};
const value = derive(() => 1);
const control = (name, state) => ({ name, set: act, state });
const one = { pin: 2 };
const two = { pins: [2, 3] };
const motor = { pins: [2, 3, 4, 5] };
const points = (...numbers) => numbers.flatMap((first, at) => (at % 2 ? [] : [[first, numbers[at + 1]]]));

function logOf(kind, options, bound) {
  const device = makeDevice(kind, options);
  if (bound) device.bind(bound);
  return device.log;
}

test.each([
  ["names no command", onOffOn, two, { positions: [undefined, undefined, undefined] }],
  ["name no command", analogButtons, { ...one, count: 2 }, { press: [] }],
  ["would move nothing", encoder, { ...two, step: [1, 0] }, undefined],
  ["would move nothing", encoder, { ...two, step: [] }, undefined],
  ['give "up" and "down"', encoder, two, { up: [undefined] }],
  ['Give "state"', encoder, { ...two, step: 100 }, { sets: [control("EVENT")] }],
  ['"state" has 2 names', encoder, two, { sets: [control("A")], state: [value, value] }],
  ["between two modes", encoder, { ...two, button: 4, buttonMode: "shift" }, { up: [act, act, act] }],
  ["notches are all the same", pot, { ...one, notches: [1, 1] }, undefined],
  ["stands in it twice", pot, { ...one, calibration: points(0, 5, 1, 5) }, undefined],
  ["either rise or fall", pot, { ...one, calibration: points(0, 5, 1, 500, 0.5, 900) }, undefined],
  ["either rise or fall", pot, { ...one, calibration: points(1, 5, 1, 500) }, undefined],
  ["within its range", pot, { ...one, range: [0, 1], calibration: points(0, 5, 2, 500) }, undefined],
  ["fits on 3 digits", digits, { ...one, width: 3, decimals: 3 }, undefined],
  ["would show as 0", digits, { ...one, width: 3, scale: 0 }, undefined],
  ['give "shows"', lcd, {}, { power: value }],
  ['give "pitch" or "roll"', tilt, {}, { centres: value }],
])("refused: %s", (message, kind, options, bound) => expect(() => logOf(kind, options, bound)).toThrow(message));

test.each([
  ['"long" does nothing', button, { ...one, latching: true }, { long: act }],
  ['"repeat" does nothing', button, { ...one, latching: true, repeat: true }, { press: act }],
  ['repeats only "press"', button, { ...one, repeat: true }, { hold: act }],
  ["lists every position", onOffOn, { ...two, held: [0, 1, 2] }, undefined],
  ["all the same", onOffOn, { ...two, values: [1, 1, 1] }, undefined],
  ["only one way", encoder, two, { up: [act] }],
  ["only one way", encoder, { ...two, button: 4 }, { up: [act, act], down: [act] }],
  ['are for "sets"', encoder, { ...two, step: 10 }, { up: [act], down: [act] }],
  ["it has only one", encoder, two, { up: [act], down: [act], shift: value }],
  ["without its push button", encoder, { ...two, buttonMode: "shift" }, undefined],
  ['Give "state"', encoder, { ...two, range: [0, 360] }, { sets: [control("EVENT")] }],
  ['from one "state"', encoder, { ...two, button: 4 }, { sets: [control("A"), control("B")], state: [value] }],
  ['replaces "centre"', pot, { ...one, centre: 300, calibration: points(0, 5, 1, 500) }, undefined],
  ["outside its range", pot, { ...one, startsAt: 50 }, undefined],
  ['without "power"', lamp, { ...one, powerAbove: 20 }, { shows: value }],
  ["never moves", servo, { ...one, calibration: points(0, 900, 1, 900) }, undefined],
  ["whatever its", stepper, { ...motor, wrap: true, sweep: 300 }, undefined],
  ['Lower "sweep" to 315', stepper, { ...motor, sweep: 340 }, undefined],
  ["short of a turn", stepper, { ...motor, wrap: true, calibration: points(0, 0, 270, 270) }, undefined],
  ["{3.2} can show no number", lcd, { format: ["{3.2}"] }, undefined],
  ["both set A", tilt, {}, { pitch: control("A"), roll: control("A") }],
  ['"gyroScale" is for', tilt, { gyroScale: 131 }, undefined],
])("warned of: %s", (message, kind, options, bound) => {
  expect(logOf(kind, options, bound)).toEqual([expect.stringContaining(message)]);
});

test("an encoder that means to turn one way, or to step a value that can be read, is not warned of", () => {
  expect(logOf(encoder, two, { up: [act], down: [undefined] })).toEqual([]);
  expect(logOf(encoder, { ...two, button: 4, step: [100, 1000] }, { sets: [control("A", value)] })).toEqual([]);
});

test("check asks for the state of an event that an encoder sets", async () => {
  const knob = (more) =>
    rig(`sim = { use = "simconnect" }
      boards.main = { kind = "uno", port = "virtual" }
      devices.altitude = { kind = "encoder", board = "main", pins = [2, 3], sets = "AP_ALT_VAR_SET_ENGLISH", step = 100${more} }`);
  const without = await command(["check"], knob(""));
  expect([without.code > 0, without.stdout + without.stderr]).toEqual([true, expect.stringContaining('Give "state"')]);
  expect((await command(["check"], knob(', state = "AUTOPILOT ALTITUDE LOCK VAR, feet"'))).code).toBe(0);
}, 20_000);
