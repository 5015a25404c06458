import { afterEach, beforeEach, expect, jest, test } from "bun:test";
import { derive, signal } from "cockpit";
import { encoder, pot } from "cockpit/devices/knobs";
import { tuning } from "cockpit/devices/screen";
import { gated } from "../../../plugins/boards/firmata/wiring/stock_filters.ts";
import { stepped } from "../../../plugins/devices/knobs/stepping.ts";
import { makeDevice, play, recorder } from "../../support/device.ts";
import { seeded } from "../../support/knobs.ts";
import { rigged } from "../../support/rigged.ts";

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

function boundEncoder(options, modes, more) {
  const device = makeDevice(encoder, { pins: [2, 3], ...options });
  device.handle.sends(modes, more);
  play(device.part.count, 0);
  if (device.parts[1]) play(device.parts[1].closed, false);
  const turn = (detents, apart = 500) => {
    for (let left = Math.abs(detents); left > 0; left--) {
      jest.advanceTimersByTime(apart);
      device.part.count.value += Math.sign(detents);
    }
  };
  return { ...device, turn, push: (...states) => play(device.parts[1].closed, ...states) };
}

test("a fast turn is multiplied, but the first click after boot and the first click back are single", () => {
  const { sent, control } = recorder();
  const { turn } = boundEncoder({ acceleration: 10 }, { turn: control().set });
  turn(3, 10);
  turn(-2, 10);
  turn(-1, 200);
  expect(sent).toEqual([1, 10, 10, -1, -10, -1]);
});

test("a board that comes back does not turn its knobs", () => {
  const { sent, control } = recorder();
  const { turn, part } = boundEncoder({ invert: true }, { turn: control().set });
  turn(2);
  play(part.count, undefined, 0);
  turn(-1);
  expect(sent).toEqual([-1, -1, 1]);
});

test("an encoder steps a value from the simulator's, outruns its echo, and wraps or stops at the ends", () => {
  const { sent, control } = recorder();
  const state = signal();
  const sets = control(derive(() => state.value));
  const { turn } = boundEncoder({ step: 5, range: [0, 360], wrap: true }, { sets });
  turn(1);
  play(state, 350);
  turn(3, 10);
  play(state, 90);
  turn(-1, 1000);
  boundEncoder({ step: 200, range: [0, 360] }, { sets }).turn(2, 10);
  expect(sent).toEqual([355, 0, 5, 85, 290, 360]);
});

test("its button cycles or shifts what it sets, and so can another control", () => {
  const { sent, action } = recorder();
  const modes = ["coarse", "medium", "fine"].map((name) => ({ up: action(name) }));
  const cycling = boundEncoder({ button: 4 }, modes);
  for (let pushes = 0; pushes < 4; pushes++) {
    cycling.turn(1);
    cycling.push(true, false);
  }
  expect(sent.splice(0)).toEqual(["coarse", "medium", "fine", "coarse"]);
  const shifting = boundEncoder({ button: 4, buttonMode: "shift" }, modes.slice(0, 2));
  for (const held of [true, false]) {
    shifting.push(held);
    shifting.turn(1);
  }
  boundEncoder({}, modes.slice(1), { shift: () => true }).turn(1);
  expect(sent).toEqual(["medium", "coarse", "fine"]);
});

test("a selector as shift picks the mode of its position, and nothing where it has none or is unknown", () => {
  const { sent, action } = recorder();
  const modes = ["com1", "com2", "nav1", "nav2"].map((name) => ({ up: action(name), down: undefined }));
  for (const options of [{ button: 4 }, {}]) {
    const position = signal();
    const { turn, push, log, text } = boundEncoder(options, modes, { shift: derive(() => position.value) });
    if (options.button) push(true, false);
    for (const at of [2, 3, 1, 0, 4, 5, undefined]) {
      position.value = at;
      turn(1);
    }
    expect(sent.splice(0)).toEqual(["nav1", "nav2", "com2", "com1"]);
    expect([text(), log]).toEqual(["7", [expect.stringContaining('"shift" is at 4')]]);
  }
});

test("each mode moves its control from its own state, and from no text", () => {
  const { sent, control } = recorder();
  const { bind, turn, push } = boundEncoder({ button: 4, step: [100, 1] }, []);
  bind({ sets: [control(), control(), control()], state: [3300, 90, "OFF"].map((value) => derive(() => value)) });
  for (let mode = 0; mode < 3; mode++) {
    turn(1);
    push(true, false);
  }
  expect(sent).toEqual([3400, 91]);
});

test("an axis that cannot be read back is moved from its middle", () => {
  const { sent, control } = recorder();
  const { turn, log } = boundEncoder(
    { step: 0.1 },
    { sets: { ...control(), name: "x", range: [-1, 1], release() {} } },
  );
  turn(1);
  expect([sent, log]).toEqual([[0.1], []]);
});

/** What a pot's value settles at, for each reading. */
function values(options, readings) {
  const { part, value } = makeDevice(pot, { pin: "A0", smoothing: 0, ...options });
  return readings.map((counts) => {
    part.reading.value = { counts };
    return value();
  });
}

test("a knob tunes from a 32-bit float's channel, and does not tune a radio that reads 0", () => {
  const sent = [];
  for (const standby of [Math.fround(118.175), 0])
    tuning({ band: "com", standby: () => standby, set: (megahertz) => sent.push(megahertz) })(1, true);
  expect(sent).toEqual([118.2]);
});

const DETENTS = [
  [-4096, 40],
  [0, 300],
  [0, 340],
  [8000, 700],
  [16384, 990],
];

test.each([
  [{ range: [10, 20], travel: [100, 900], invert: true }, [0, 104, 500, 897], [20, 20, 15, 10]],
  [{ range: [-1, 1], centre: 400, deadZone: 10 }, [0, 370, 400, 450, 1023], [-1, 0, 0, 0, 1]],
  [{ range: [-1, 1], travel: [0, 1016], curve: 2 }, [258, 508, 758], [-0.25, 0, 0.25]],
  [{ notches: 3 }, [0, 258, 300, 254, 200, 1023], [0, 0, 0.5, 0.5, 0, 1]],
  [{ range: [0, 40], notches: [0, 10, 40] }, [300, 700], [10, 40]],
  [{ notches: 101, hysteresis: 0 }, [1003, 1013, 1023, 1019], [0.98, 0.99, 1, 1]],
  [{ range: [-4096, 16384], centre: 315, hysteresis: 0 }, [0, 63, 315, 669, 1023], [-4096, -3276.8, 0, 8192, 16384]],
  [{ range: [16384, -4096], centre: 315, invert: true, deadZone: 3 }, [0, 310, 325, 1023], [-4096, 0, 0, 16384]],
  [{ range: [-1, 4], travel: [0, 1000], hysteresis: 0 }, [100, 200, 500], [-0.5, 0, 1.5]],
  [{ range: [-1, 4], travel: [0, 1000], deadZone: 5 }, [200, 210], [0, 0]],
  [{ range: [0, 10], centre: 315 }, [315], [5]],
  [{ calibration: DETENTS }, [0, 44, 170, 296, 330, 520, 707, 1023], [-4096, -4096, -2048, 0, 0, 4000, 8000, 16384]],
  [{ calibration: DETENTS.map(([value, counts]) => [value, 1023 - counts]) }, [1023, 503, 0], [-4096, 4000, 16384]],
])("a pot with %j", (options, readings, expected) => expect(values(options, readings)).toEqual(expected));

test.each([
  [0.2, "panel", [0.5]],
  [0.503, "panel", []],
  [0.2, "report", []],
  [undefined, "panel", [0.5]],
  [undefined, "off", []],
])("sync with a dimmer at mid travel, the simulator at %p and mode %p sends %j", (there, sync, expected) => {
  const { handle, part, simReady } = makeDevice(pot, { pin: "A0", travel: [0, 1016], sync });
  const { sent, control } = recorder();
  play(simReady, false);
  handle.sends({ sets: control(there && derive(() => (simReady.value ? there : undefined))) });
  play(part.reading, { counts: 508 });
  play(simReady, true);
  expect(sent).toEqual(expected);
});

function sentBy(options, actions, readings) {
  const { handle, part } = makeDevice(pot, { pin: "A0", sync: "off", ...options });
  const { sent, control } = recorder();
  handle.sends({ ...actions, sets: { ...control(), ...actions.sets } });
  play(part.reading, ...readings.map((counts) => ({ counts })));
  return sent;
}

test("a pot's centre is zero in a range that a binding gives too", () => {
  for (const range of [undefined, [-1, 1]])
    expect(sentBy({ range, centre: 315, smoothing: 0 }, { range: [-4096, 16384] }, [500, 315, 0, 1023])).toEqual([
      0, -4096, 16384,
    ]);
});

test("a table within 0 and 1 stands for the whole of a control that has its own range", () => {
  const options = {
    calibration: [
      [0, 100],
      [1, 900],
    ],
    smoothing: 0,
  };
  expect(sentBy(options, { sets: { range: [0, 1000] } }, [0, 500, 900])).toEqual([500, 1000]);
});

test("a pot sends each position of a switch once", () => {
  const sweep = Array.from({ length: 1024 }, (_, counts) => counts);
  expect(sentBy({ smoothing: 0 }, { sets: { range: [0, 2], step() {} } }, sweep).map(Math.round)).toEqual([0, 1, 2]);
});

test("a table is calibrated point by point, and refused if the lever goes back", async () => {
  const { part, calibrate } = makeDevice(pot, { pin: "A0", calibration: DETENTS.slice(0, 3) });
  const moving = (...readings) => calibrate(async () => play(part.reading, { counts: readings.shift() }));
  expect(await moving(900, 600, 580)).toEqual({
    calibration: [
      [-4096, 900],
      [0, 600],
      [0, 580],
    ],
  });
  await expect(moving(600, 900, 580)).rejects.toThrow("Start again");
});

/** A pot on the real image, or behind the host's filter for stock boards. `hold` keeps it at a level, with ±2 of noise. */
async function noisyPot(board) {
  const random = seeded(7);
  const noisy = (counts) => Math.min(1023, Math.max(0, counts + Math.floor(random() * 5) - 2));
  if (board === "stock") {
    const device = makeDevice(pot, { pin: "A0", sync: "off" });
    const heard = [];
    const take = gated((counts) => heard.push(counts) && play(device.part.reading, { counts }), device.part);
    return {
      device,
      heard: () => heard.splice(0),
      hold: (counts, readings) => Array.from({ length: readings }, () => take(noisy(counts))),
    };
  }
  const rig = await rigged("uno", { lever: [pot, { pin: "A0", sync: "off", startsAt: 0.6 }] });
  const hold = (counts, readings) =>
    Array.from({ length: readings }, () => [rig.lever.move(noisy(counts)), rig.wait(10)]);
  return { device: rig.lever, heard: () => rig.chip.heard.splice(0).filter(({ type }) => type !== "heartbeat"), hold };
}

test.each(["ours", "stock"])(
  "%s: a noisy pot is silent while untouched, does not ramp at power-up, and reaches its ends exactly",
  async (board) => {
    const { device, heard, hold } = await noisyPot(board);
    const { sent, control } = recorder();
    hold(612, 2);
    heard();
    device.handle.sends({ sets: control() });
    expect(device.value()).toBeCloseTo(0.6, 2);
    hold(612, 500);
    expect([sent, heard()]).toEqual([[], []]);
    for (const [from, to] of [
      [612, 0],
      [0, 1023],
      [1023, 300],
    ]) {
      for (let step = 1; step <= 50; step++) hold(Math.round(from + ((to - from) * step) / 50), 1);
      hold(to, 60);
      if (to !== 300) expect(sent.at(-1)).toBe(to / 1023);
      sent.length = 0;
      heard();
      hold(to, 300);
      expect([sent, heard()]).toEqual([[], []]);
    }
  },
);

const RADIO = { step: [1, 0.025], wrapAt: [0, 1], range: [118, 137], wrap: true };
const TRANSPONDER = { step: [1000, 100, 10, 1], wrapAt: [8000, 800, 80, 8] };

test.each([
  [TRANSPONDER, 0, 7421, 1, 421],
  [TRANSPONDER, 1, 1777, 1, 1077],
  [TRANSPONDER, 2, 1200, -1, 1270],
  [TRANSPONDER, 3, 7777, 1, 7770],
  [RADIO, 1, Math.fround(118.975), 1, 118],
  [RADIO, 1, 121, -1, 121.975],
  [RADIO, 0, Math.fround(136.975), 1, 118.975],
  [RADIO, 0, Math.fround(118.025), -1, 136.025],
  [{ step: [25, 25], wrapAt: 1000 }, 0, 118975, 1, 118000],
  [{ step: [100, 1000], snap: true }, 0, 3470, 1, 3500],
  [{ step: [100, 1000], snap: true }, 0, 3470, -1, 3400],
  [{ step: [100, 1000], snap: true }, 0, 3500, -1, 3400],
  [{ step: [100, 1000], snap: [true, false] }, 1, 3470, 1, 4470],
  [{ step: [0.1, 1], snap: true }, 0, Math.fround(0.7), 1, 0.8],
  [{ range: [[0, 360], []], wrap: [true, false] }, 0, 359, 1, 0],
  [{ range: [[0, 360], []], wrap: [true, false] }, 1, 360, 1, 361],
])("an encoder with %j in mode %p turns %p by %p to %p", (options, mode, from, detents, to) => {
  const { sent, control } = recorder();
  const { bind, part } = makeDevice(encoder, { pins: [2, 3], ...options });
  bind({ sets: [control(derive(() => from))], shift: derive(() => mode) });
  play(part.count, 0, detents);
  expect(sent).toEqual([to]);
});

test("every 25 kHz channel, as a 32-bit float, turns to its neighbours within its MHz", () => {
  for (let channel = 0; channel < 19 * 40; channel++) {
    const [megahertz, place] = [118 + Math.floor(channel / 40), channel % 40];
    const from = Math.fround(megahertz + place / 40);
    for (const way of [1, -1])
      expect(stepped(from, way, { step: 0.025, wrapAt: 1 })).toBe(
        (megahertz * 1000 + 25 * ((place + way + 40) % 40)) / 1000,
      );
  }
});

test("one mode goes on from what another has just sent", () => {
  const { sent, control } = recorder();
  const { bind, part } = makeDevice(encoder, { pins: [2, 3], ...RADIO });
  const mode = signal(0);
  bind({ sets: [control(derive(() => 118))], shift: derive(() => mode.value) });
  play(part.count, 0, 1);
  play(mode, 1);
  play(part.count, 2);
  expect(sent).toEqual([119, 119.025]);
});

test("a fast turn sends its own command once a detent, or else the usual one", () => {
  const { sent, action } = recorder();
  const { turn } = boundEncoder({}, { up: action("up"), down: action("down"), fastUp: action("fast") });
  turn(2, 100);
  turn(2, 20);
  turn(-2, 20);
  boundEncoder({ acceleration: 10 }, { up: action("up"), down: undefined, fastUp: action("fast") }).turn(2, 10);
  expect(sent).toEqual(["up", "up", "fast", "fast", "down", "down", "up", "fast"]);
});
