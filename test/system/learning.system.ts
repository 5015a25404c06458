import { expect, test } from "bun:test";
import { Breadboard } from "../../plugins/ports/emulator/breadboard.ts";
import { MS, releasedImage } from "../support/chip.ts";
import { fly, rig } from "../support/cockpit.ts";
import { standardFirmata } from "../support/download.ts";
import { Hand } from "../support/hand.ts";
import { call } from "../support/learning.ts";
import { LiveBoard } from "../support/live_board.ts";
import { until } from "../support/until.ts";

const device = (id, kind, keys) => `${id} = { kind = "${kind}", board = "main", ${keys} }\n`;

async function start(kind, devices = "", options = {}) {
  const board = new LiveBoard(kind, options);
  // As each pin reads against its pull-up, which the emulated converter knows nothing of.
  board.chip.volts.push(...Array(16).fill(5));
  options.prepare?.(board);
  const head = `[sim]\nuse = "demo"\n[boards.main]\nkind = "${kind}"\nport = "${await board.listen()}"\n[devices]\n`;
  const cockpit = fly([], rig(head + devices));
  await cockpit.reaches(({ boards }) => boards.main?.connected);
  const driven = new Set();
  const pins = [...board.chip.model.pins.keys()].filter((pin) => pin > 1 && board.chip.model.pins[pin]);
  for (const pin of pins) board.chip.watch(pin, (drive) => drive !== undefined && driven.add(pin));
  const hand = new Hand(board);
  const pulledUp = () => pins.filter((pin) => hand.isPulledUp(pin));
  const save = (more) => cockpit.save("cockpit.toml", head + more);
  return { board, cockpit, hand, driven, pulledUp, save };
}

test("a board with no device learns a switch, a button and a knob, drives no pin, and keeps its session for the first device", async () => {
  const { cockpit, hand, driven, pulledUp, save } = await start("mega");
  const before = pulledUp();
  const listening = call(cockpit, "listen");
  await listening.until(({ boards }) => boards[0].listening);
  await hand.ready(53);
  await hand.flip(30);
  await listening.finds("toggle", { pin: 30 });
  await hand.press(31);
  await listening.finds("button", { pin: 31 });
  await hand.turn([23, 22], 4);
  await listening.finds("encoder", { pins: [23, 22], stepsPerDetent: 4 });
  await hand.press(24);
  await listening.finds("encoder", { pins: [23, 22], stepsPerDetent: 4, button: 24 });
  await hand.turn([40, 41], 4, { stepsPerDetent: 2 });
  await listening.finds("encoder", { pins: [40, 41], stepsPerDetent: 2 });
  await hand.turn([44, 42], 5, { stepsPerDetent: 1 });
  await listening.finds("encoder", { pins: [44, 42], stepsPerDetent: 1 });
  await hand.slide(3, 1023, 0);
  await listening.finds("pot", { pin: "A3" });

  await save(device("battery", "toggle", "pin = 30"));
  await cockpit.reaches(({ devices }) => devices.battery.value === true);
  await hand.flip(30, false);
  await listening.until(({ taken }) => taken === "battery");
  await hand.ready(53);
  await hand.press(32);
  expect((await listening.finds("button", { pin: 32 })).taken).toBeUndefined();
  listening.stop();
  await until(() => String(pulledUp()) === String([...before, 30]), { context: () => String(pulledUp()) });
  expect([...driven]).toEqual([]);
  expect(cockpit.count(/board main: connected/)).toBe(1);
}, 90_000);

test("a lamp's pin blinks, and is let go of afterwards", async () => {
  const { board, cockpit, driven, pulledUp } = await start("uno", device("battery", "toggle", "pin = 2"));
  const blinking = call(cockpit, "blink", { board: "main", pin: 7 });
  for (const drive of [true, undefined, true]) await board.drives(7, drive);
  blinking.stop();
  await board.drives(7, undefined);
  await until(() => String(pulledUp()) === "2");
  expect([...driven]).toEqual([7]);
  const refusal = (pin) => call(cockpit, "blink", { board: "main", pin }).done;
  await expect(refusal(2)).rejects.toThrow('pin 2 is taken by "battery"');
  await expect(refusal(1)).rejects.toThrow("USB link");
  expect([...driven]).toEqual([7]);
}, 60_000);

test.each([
  ["firmware 1.1", "uno", async () => releasedImage(), 2, "A2"],
  ["StandardFirmata", "uno", standardFirmata, 2, "A2"],
  ["a Leonardo", "leonardo", async () => undefined, 10, "A7"],
])(
  "%s learns a button, a knob and a pot, and blinks",
  async (_, kind, image, channel, pot) => {
    const { board, cockpit, hand } = await start(kind, device("battery", "toggle", "pin = 2"), { hex: await image() });
    const listening = call(cockpit, "listen");
    await hand.ready(12);
    await hand.press(3);
    await listening.finds("button", { pin: 3 });
    await hand.turn([8, 9], 4);
    await listening.finds("encoder", { pins: [8, 9], stepsPerDetent: 4 });
    await hand.slide(channel, 1023, 300);
    await listening.finds("pot", { pin: pot });
    listening.stop();
    await until(() => !hand.isPulledUp(12));
    await hand.flip(2);
    await cockpit.reaches(({ devices }) => devices.battery.value === true);
    const blinking = call(cockpit, "blink", { board: "main", pin: 7 });
    for (const drive of [true, undefined, true]) await board.drives(7, drive);
    blinking.stop();
    await board.drives(7, undefined);
  },
  120_000,
);

test("hum, a floating input and a Nano's LED are no control, and a pot and a knob in the rig work on", async () => {
  const devices = device("lever", "pot", 'pin = "A0"') + device("knob", "encoder", "pins = [2, 3]");
  const { board, cockpit, hand, save } = await start("nano", devices);
  const { chip } = board;
  let phase = 0;
  (function hum() {
    phase += (2 * Math.PI * 50) / 1000;
    for (const pin of [8, 9]) chip.ground(pin, Math.sin(phase + pin) < 0);
    chip.ground(13, Math.sin(phase / 23) < 0);
    chip.volts[6] = 2.5 + 2 * Math.sin(phase);
    chip.volts[3] = 4.4 + 0.6 * Math.sin(phase);
    chip.after(MS, hum);
  })();
  const listening = call(cockpit, "listen");
  await hand.ready(12);
  await hand.wait(2000);
  await hand.slide(0, 1023, 0);
  await hand.turn([2, 3], 3);
  await listening.until(({ taken }) => taken === "knob");
  expect(listening.reports.filter(({ found }) => found)).toEqual([]);
  await cockpit.reaches(({ devices }) => devices.lever.value === 0 && devices.knob.value === 3);
  await hand.press(5);
  await listening.finds("button", { pin: 5 });

  // The firmware's analog inputs are still numbered as the host has them, and a knob that is removed can be learnt again.
  listening.stop();
  await save(device("lever", "pot", 'pin = "A0"') + device("second", "pot", 'pin = "A1"'));
  await hand.slide(1, 1023, 0);
  await cockpit.reaches(({ devices }) => devices.second.value === 0);
  const again = call(cockpit, "listen");
  await hand.ready(12);
  await hand.turn([2, 3], 4);
  await again.finds("encoder", { pins: [2, 3], stepsPerDetent: 4 });
}, 120_000);

test("chips' free pins are learnt and blinked", async () => {
  const on = (...pins) => pins.map((pin) => ({ pin }));
  const parts = [
    { type: "74hc165", name: "in", chips: 1, pins: on(22, 23, 24) },
    { type: "74hc595", name: "out", chips: 1, pins: on(25, 26, 27) },
    { type: "mcp23017", name: "io", address: 0x20, pins: [] },
    { type: "cd74hc4067", name: "mux", pins: on("A0", 30, 31, 32, 33) },
    { type: "matrix", name: "keys", rows: 2, columns: 2, diodes: true, pins: on(40, 41, 42, 43) },
  ];
  let breadboard;
  function prepare({ chip }) {
    breadboard = new Breadboard(chip);
    breadboard.connect(parts);
    for (let channel = 0; channel < 16; channel++) breadboard.terminal(`mux.${channel}`).volts(5);
  }
  const devices = [
    device("in", "74hc165", "data = 22, clock = 23, load = 24"),
    device("out", "74hc595", "data = 25, clock = 26, latch = 27"),
    device("io", "mcp23017", "address = 0x20"),
    device("mux", "cd74hc4067", 'signal = "A0", select = [30, 31, 32, 33]'),
    device("keys", "matrix", "rows = [40, 41], columns = [42, 43], diodes = true"),
    device("gear", "toggle", 'pin = "in.0"'),
  ];
  const { board, cockpit } = await start("mega", devices.join(""), { prepare });
  function close(pin, closed) {
    breadboard.terminal(pin).ground(closed);
    breadboard.terminal(pin).volts?.(closed ? 0 : 5);
  }
  const hand = new Hand(board, { close });
  const listening = call(cockpit, "listen");
  await hand.ready(53);
  for (const pin of ["in.5", "io.B2", "mux.9", "keys.R2C1"]) {
    await hand.wait(300);
    await hand.press(pin);
    await listening.finds("button", { pin });
  }
  await hand.turn(["io.A1", "io.A0"], 4);
  await listening.finds("encoder", { pins: ["io.A1", "io.A0"], stepsPerDetent: 4 });
  for (let volts = 5; volts > 0.2; volts -= 0.1) {
    breadboard.terminal("mux.3").volts(volts);
    breadboard.terminal("mux.3").ground(volts < 2.5);
    await hand.wait(25);
  }
  await listening.finds("pot", { pin: "mux.3" });
  expect(listening.reports.filter(({ found }) => found?.text.includes("switch on pin mux.3"))).toEqual([]);
  await hand.flip("in.0");
  await cockpit.reaches(({ devices }) => devices.gear.value === true);

  const blinking = call(cockpit, "blink", { board: "main", pin: "out.6" });
  for (const drive of [true, false, true]) await until(() => breadboard.terminal("out.6").drive() === drive);
  blinking.stop();
  await until(() => breadboard.terminal("out.6").drive() === false);
  await expect(call(cockpit, "blink", { board: "main", pin: "in.3" }).done).rejects.toThrow("only read contacts");
}, 120_000);

test("a pin that reads low gets only brief pulses, and one that was seen to be a switch gets none", async () => {
  const { board, cockpit, hand, driven } = await start("uno");
  const { chip } = board;
  const listening = call(cockpit, "listen");
  await hand.ready(12);
  await hand.press(4);
  await listening.finds("button", { pin: 4 });
  listening.stop();
  await until(() => !hand.isPulledUp(12));
  chip.ground(7, true);
  const blink = (request) => call(cockpit, "blink", { board: "main", ...request });
  await expect(blink({ pin: 4 }).done).rejects.toThrow("seen to move");
  await expect(blink({ pin: 7, activeLow: true }).done).rejects.toThrow("holds pin 7 low");
  expect([...driven]).toEqual([]);

  const pulses = [];
  let since;
  chip.watch(7, (drive) => {
    if (since !== undefined) pulses.push((chip.cycles - since) / MS);
    since = drive ? chip.cycles : undefined;
  });
  blink({ pin: 7 });
  await until(() => pulses.length > 50);
  expect(Math.max(...pulses)).toBeLessThan(1);
}, 60_000);
